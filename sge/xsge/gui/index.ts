// `sge/xsge/gui`
export * from "./bindings.js";
export {
  Button,
  CheckBox,
  RadioButton,
  type ButtonOptions,
  type CheckBoxOptions,
  type RadioButtonOptions,
} from "./buttons.js";
export { Dialog } from "./dialog.js";
export { Handler } from "./handler.js";
export { Label, ProgressiveLabel, type LabelOptions, type ProgressiveLabelOptions } from "./label.js";
export { MenuDialog, MenuItem, MenuWindow, type MenuItemOptions, type MenuStyle } from "./menu.js";
export { ProgressBar, type ProgressBarOptions } from "./progress-bar.js";
export {
  get_menu_selection,
  get_text_entry,
  MessageDialog,
  show_message,
  TextEntryDialog,
  type AskOptions,
  type MenuSelectionOptions,
  type MessageOptions,
  type PromptOptions,
  type TextEntryOptions,
} from "./prompts.js";
export {
  DIALOG_PADDING,
  TEXTBOX_CURSOR_BLINK_TIME,
  TEXTBOX_MIN_EDGE,
  type JoystickControl,
  type Variables,
} from "./settings.js";
export { TextBox, type TextBoxOptions } from "./text-box.js";
export { init } from "./theme.js";
export { DecorativeWidget, Widget, type WidgetOptions } from "./widget.js";
export { Window, type WindowOptions } from "./window.js";
