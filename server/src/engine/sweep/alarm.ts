const MOST_UNCHECKED = 32;

/** Tells a hot loop when some milliseconds have passed. The faster it is asked, the less often it reads the clock. */
export class Alarm {
  private read = Date.now();
  private due: number;
  private stride = 1;
  private unchecked = 0;

  constructor(private readonly milliseconds: number) {
    this.due = this.read + milliseconds;
  }

  rings(): boolean {
    if (++this.unchecked < this.stride) return false;
    const now = Date.now();
    this.stride = now - this.read > 1 ? 1 : Math.min(2 * this.stride, MOST_UNCHECKED);
    this.read = now;
    this.unchecked = 0;
    if (now < this.due) return false;
    this.due = now + this.milliseconds;
    return true;
  }
}
