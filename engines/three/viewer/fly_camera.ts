import { MathUtils, PerspectiveCamera, Sphere, Vector3, type Box3, type Vector3Tuple } from 'three';

/** As in the window, so that a viewpoint shows the same. */
const fieldOfViewDegrees = 60;
/** Of the level's radius. */
const flightPerSecond = 0.25;
const flightPerWheelPixel = 0.0005;
const flightPerPinchPixel = 0.004;
const shiftFactor = 4;
const radiansPerPixel = 0.004;
/** A 24-bit depth buffer still parts surfaces across the level with a near plane this close. */
const nearShare = 0.001;
const farShare = 100;

/** By their place on the keyboard, whatever its layout. */
const directions: Partial<Record<string, Vector3Tuple>> = {
  KeyW: [0, 0, -1],
  KeyS: [0, 0, 1],
  KeyA: [-1, 0, 0],
  KeyD: [1, 0, 0],
  KeyQ: [0, -1, 0],
  KeyE: [0, 1, 0],
};

export class FlyCamera extends PerspectiveCamera {
  private readonly bounds: Sphere;
  private readonly held = new Set<string>();
  private readonly pointers = new Map<number, { x: number; y: number }>();
  private fast = false;
  private moved = true;

  constructor(canvas: HTMLCanvasElement, box: Box3) {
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
    addEventListener('keydown', (event) => {
      this.fast = event.shiftKey;
      if (event.code in directions && !event.ctrlKey && !event.metaKey) this.held.add(event.code);
    });
    addEventListener('keyup', (event) => {
      this.fast = event.shiftKey;
      this.held.delete(event.code);
    });
    addEventListener('blur', () => this.held.clear());
  }

  place(position: Vector3Tuple, target: Vector3Tuple): void {
    this.position.set(...position);
    this.lookAt(...target);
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
    const distance = seconds * flightPerSecond * this.bounds.radius * (this.fast ? shiftFactor : 1);
    for (const key of this.held) {
      const [right, up, back] = directions[key] ?? [0, 0, 0];
      this.translateX(right * distance).translateZ(back * distance).position.y += up * distance;
    }
    const moved = this.moved || this.held.size > 0;
    this.moved = false;
    return moved;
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
      const pitch = MathUtils.clamp(this.rotation.x - (y - last.y) * radiansPerPixel, -Math.PI / 2, Math.PI / 2);
      this.rotation.set(pitch, this.rotation.y - (x - last.x) * radiansPerPixel, 0);
      this.moved = true;
    }
  }
}
