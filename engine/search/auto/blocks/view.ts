import { boxAt, shiftBox, type Box } from '../../../model/box.ts';
import { orientBox, orientSize, type Rotation, type Size } from '../../../model/orientation.ts';
import type { Item, PlacedItem } from '../../../problem/problem.ts';
import { profileOf, type Profile } from './profile.ts';

/** The items with the whole problem turned, so that the beam can fill a container from any of its four sides. */
export class View {
  readonly items: readonly Item[];
  readonly mostPoses: number;
  readonly #rotation: Rotation;
  readonly #profiles = new Map<number, Profile[]>();

  constructor(items: readonly Item[], rotation: Rotation) {
    this.items = items;
    this.mostPoses = items.reduce((most, { poses }) => Math.max(most, poses.length), 0);
    this.#rotation = rotation;
  }

  size(size: Size): Size {
    return orientSize(size, { rotation: this.#rotation });
  }

  box(box: Box, container: Size): Box {
    return orientBox(box, container, { rotation: this.#rotation });
  }

  profiles(item: number): readonly Profile[] {
    const profiles =
      this.#profiles.get(item) ??
      this.items[item].poses.map((pose, index) =>
        profileOf(
          index,
          this.size(pose),
          pose.boxes.map((box) => this.box(box, pose)),
        ),
      );
    this.#profiles.set(item, profiles);
    return profiles;
  }

  /** In the real container. */
  boxesOf({ item, pose, x, y }: PlacedItem): Box[] {
    return this.items[item].poses[pose].boxes.map((box) => shiftBox(box, x, y));
  }

  /** Where a part that was placed in the turned container lies in the real one. */
  restore({ item, pose, x, y }: PlacedItem, container: Size): PlacedItem {
    const { width, height } = this.size(this.items[item].poses[pose]);
    const rotation = ((360 - this.#rotation) % 360) as Rotation;
    const { left, bottom } = orientBox(boxAt(x, y, width, height), this.size(container), { rotation });
    return { item, pose, x: left, y: bottom };
  }
}
