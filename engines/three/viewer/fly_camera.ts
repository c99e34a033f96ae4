import { MathUtils, PerspectiveCamera, Sphere, Vector3, type Box3, type Vector2Tuple, type Vector3Tuple } from 'three';

import type { Keyboard } from './keyboard.js';

/** As in the window, so that a viewpoint shows the same. */
const fieldOfViewDegrees = 60;
/** Of the level's radius. */
const flightPerSecond = 0.25;
const flightPerWheelPixel = 0.0005;
const flightPerPinchPixel = 0.004;
const shiftFactor = 4;
const radiansPerPixel = 0.004;
const radiansPerSecond = 1.2;
/** A 24-bit depth buffer still parts surfaces across the level with a near plane this close. */
const nearShare = 0.001;
const farShare = 100;

/** Right, up and back. */
const flightKeys: Record<string, Vector3Tuple> = {
  KeyW: [0, 0, -1],
  KeyS: [0, 0, 1],
  KeyA: [-1, 0, 0],
  KeyD: [1, 0, 0],
  KeyQ: [0, -1, 0],
  KeyE: [0, 1, 0],
};
/** Left and up. */
const turnKeys: Record<string, Vector2Tuple> = { KeyJ: [1, 0], KeyL: [-1, 0], KeyI: [0, 1], KeyK: [0, -1] };

export class FlyCamera extends PerspectiveCamera {
  readonly bounds: Sphere;
  private readonly pointers = new Map<number, { x: number; y: number }>();
  private moved = true;

  constructor(
    canvas: HTMLCanvasElement,
    private readonly keyboard: Keyboard,
    box: Box3,
  ) {
    const bounds = box.getBoundingSphere(new Sphere());
    super(
      fieldOfViewDegrees,
      canvas.clientWidth / canvas.clientHeight,
      bounds.radius * nearShare,
      bounds.radius * farShare,
    );
    this.bounds = bounds;
    this.rotation.order = 'YXZ';

    canvas.oncontextmenu = () => false;
    canvas.onpointerdown = (event) => {
      canvas.setPointerCapture(event.pointerId);
      this.pointers.set(event.pointerId, { x: event.clientX, y: event.clientY });
    };
    canvas.onlostpointercapture = (event) => this.pointers.delete(event.pointerId);
    canvas.onpointermove = (event) => this.drag(event);
    canvas.onwheel = (event) => {
      event.preventDefault();
      this.advance(-event.deltaY * flightPerWheelPixel);
    };
    for (const key of Object.keys({ ...flightKeys, ...turnKeys })) keyboard.bind(key);
  }

  /** In degrees, to the left of −z. */
  get heading(): number {
    return MathUtils.radToDeg(this.rotation.y) % 360;
  }

  /** A view straight up or down has no heading of its own, so it may be given one. */
  place(position: Vector3Tuple, target: Vector3Tuple, heading?: number): void {
    const back = new Vector3(...position).sub(new Vector3(...target));
    const yaw = heading === undefined ? Math.atan2(back.x, back.z) : MathUtils.degToRad(heading);
    this.position.set(...position);
    this.rotation.set(Math.atan2(-back.y, Math.hypot(back.x, back.z)), yaw, 0);
    this.moved = true;
  }

  /** Shows the whole level from that side. */
  frame(side: Vector3Tuple): void {
    const { center, radius } = this.bounds;
    const distance = radius / Math.sin(MathUtils.degToRad(this.fov / 2)) / Math.min(this.aspect, 1);
    this.place(new Vector3(...side).setLength(distance).add(center).toArray(), center.toArray());
  }

  /** A point straight ahead. */
  target(): Vector3 {
    return this.getWorldDirection(new Vector3()).multiplyScalar(this.bounds.radius).add(this.position);
  }

  /** Returns whether the camera has moved since the last call. */
  fly(seconds: number): boolean {
    const distance = seconds * flightPerSecond * this.bounds.radius * (this.keyboard.shift ? shiftFactor : 1);
    for (const key of this.keyboard.held) {
      const [flight, turn] = [flightKeys[key], turnKeys[key]];
      if (turn) this.turn(turn[0] * radiansPerSecond * seconds, turn[1] * radiansPerSecond * seconds);
      if (!flight) continue;
      this.translateX(flight[0] * distance).translateZ(flight[2] * distance).position.y += flight[1] * distance;
      this.moved = true;
    }
    const { moved } = this;
    this.moved = false;
    return moved;
  }

  private turn(left: number, up: number): void {
    this.rotation.set(MathUtils.clamp(this.rotation.x + up, -Math.PI / 2, Math.PI / 2), this.rotation.y + left, 0);
    this.moved = true;
  }

  private advance(share: number): void {
    this.translateZ(-share * this.bounds.radius);
    this.moved = true;
  }

  /** One pointer turns the camera, and a pinch flies. */
  private drag({ pointerId, clientX: x, clientY: y }: PointerEvent): void {
    const last = this.pointers.get(pointerId);
    if (!last) return;
    const other = [...this.pointers.values()].find((pointer) => pointer !== last);
    this.pointers.set(pointerId, { x, y });
    if (other) {
      const spread = Math.hypot(x - other.x, y - other.y) - Math.hypot(last.x - other.x, last.y - other.y);
      this.advance(spread * flightPerPinchPixel);
    } else {
      this.turn((last.x - x) * radiansPerPixel, (last.y - y) * radiansPerPixel);
    }
  }
}
