/* Preloaded into a game, this plugs a virtual joystick into its SDL, and then moves an axis, the hat and a button. */
#include <SDL.h>
#include <pthread.h>
#include <unistd.h>

static void *play(void *unused) {
  while (access(getenv("JOYSTICK_CUE"), F_OK) != 0) usleep(10000);
  SDL_Joystick *stick = SDL_JoystickOpen(SDL_JoystickAttachVirtual(SDL_JOYSTICK_TYPE_UNKNOWN, 2, 3, 1));
  /* The game opens it a frame later, so the moves repeat. */
  for (int on = 1;; on = !on) {
    usleep(200000);
    SDL_JoystickSetVirtualAxis(stick, 1, on ? -32768 : 0);
    SDL_JoystickSetVirtualHat(stick, 0, on ? SDL_HAT_LEFTDOWN : SDL_HAT_CENTERED);
    SDL_JoystickSetVirtualButton(stick, 2, on);
  }
  return unused;
}

__attribute__((constructor)) static void start(void) {
  pthread_t thread;
  pthread_create(&thread, NULL, play, NULL);
}
