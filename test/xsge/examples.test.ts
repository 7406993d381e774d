import * as sge from "sge";
import "sge/testing/vitest";
import * as physics from "sge/xsge/physics";
import { expect, test } from "vitest";
import { root, started } from "../support.js";

const play = (name) =>
  started(() => import(`../../examples/xsge/${name}.ts`), { input: `${root}test/xsge/input/${name}.json` });

test("the cave's hero crosses the hill, jumps on the ferry and is carried", async () => {
  const run = await play("cave");
  const find = (kind) => sge.game.current_room.objects.find((each) => each instanceof kind);
  await run.step(115);
  const [hero, ferry] = [find(physics.Collider), find(physics.MobileWall)];
  expect(hero.bbox_bottom).toBe(112);
  await run.step(240);
  const [start, offset] = [hero.x, hero.x - ferry.x];
  await run.step(17);
  expect(hero.get_bottom_touching_wall()).toEqual([ferry]);
  expect(hero.x - start).toBeGreaterThan(10);
  expect(hero.x - ferry.x).toBeCloseTo(offset);
  expect(run.screenshot()).toMatchSprite(`${root}docs/images/xsge-cave.png`);
});

test("the options dialog is edited, and saved", async () => {
  const run = await play("options");
  // The dialog has a loop of its own, which no step can stop in.
  let open;
  run.at(30, () => {
    open = run.screenshot();
    run.send({ type: "mouse_press", button: "left" });
  });
  run.at(31, () => run.send({ type: "mouse_release", button: "left" }));
  await run.step(40);
  expect(open).toMatchSprite(`${root}docs/images/xsge-options.png`);
  expect(run.screenshot()).toMatchSprite(`${root}test/xsge/expected/options-saved.png`);
});
