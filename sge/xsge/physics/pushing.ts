// What a mobile wall does to colliders.
import { Collider } from "./collider.js";
import { announce, overlappedAt, overlaps, RIGHT, TOP, type Side } from "./geometry.js";
import type { MobileWall } from "./mobile-wall.js";
import { hasShape, slopeAgainst, solidAgainst } from "./shapes.js";

/** The colliders that rest on one side of a wall, and can stick to it. */
export function ridersOn(wall: MobileWall, side: Side): Collider[] {
  const contact = side.opposite;
  const near = side.probe(wall, Collider).filter((other) => !other[contact.nonstick]);
  const riders = hasShape(wall, solidAgainst(contact)) ? near.filter((other) => !overlaps(wall, other)) : [];
  for (const flank of side.flanks) {
    if (!hasShape(wall, slopeAgainst(contact, flank))) continue;
    for (const other of near) {
      const edge = contact.of(other);
      const line = side.axis.line(wall, flank.of(other));
      const isShallow = contact.passes(line, edge - contact.sign);
      if (contact.reaches(edge, line) && (isShallow || !overlaps(wall, other))) riders.push(other);
    }
  }
  return riders;
}

/** Moves a wall toward one of its sides by a signed distance, with its riders and whatever is in its way. */
export function moveWall(wall: MobileWall, ahead: Side, distance: number): void {
  const { axis, opposite: contact } = ahead;
  const riders = wall.get_stuck_colliders();
  const start = axis.position(wall);
  axis.place(wall, start + distance);
  for (const rider of riders) rider[axis.move](distance, true);
  if (distance === 0) return;

  const meetSquarely = (other: Collider, pushes: boolean): void => {
    if (overlappedAt(wall, other, axis, start)) return;
    if (pushes) other[axis.move](ahead.of(wall) - contact.of(other), true);
    announce(wall, ahead, other, 0);
  };
  if (hasShape(wall, solidAgainst(contact))) {
    for (const other of wall.collision(Collider)) meetSquarely(other, wall[ahead.push]);
  }
  for (const flank of ahead.flanks) {
    if (!hasShape(wall, slopeAgainst(contact, flank))) continue;
    for (const other of wall.collision(Collider)) {
      const line = axis.line(wall, flank.of(other));
      if (!contact.passes(contact.of(other), line)) continue;
      if (contact.passes(contact.of(other), line - distance)) {
        // It was behind the line already, so only the tip meets it. In xSGE one of the tips ignores `push_up`.
        meetSquarely(other, wall[ahead.push] || (ahead === TOP && flank === RIGHT));
        continue;
      }
      if (wall[ahead.push]) {
        other[axis.move](line - contact.of(other), true);
        if (wall[flank.opposite.push]) {
          other[flank.axis.move](flank.axis.line(wall, contact.of(other)) - flank.of(other), true);
        }
      }
      announce(wall, ahead, other, 0);
    }
  }
}
