// The exceptional types: crystals with their sizes and rigged configurations, and no tableaux.
import { type Algebra, NoTableaux } from '../algebra.js';
import { type Cartan, type Weight, zeros } from '../cartan/cartan.js';
import type { Crystal } from '../crystal/crystal.js';
import { oneEach } from '../memo.js';
import { krSize } from '../sums/kr-size.js';
import { virtualIn } from './folded/virtual.js';

function bareCrystal(algebra: Algebra, r: number, s: number): Crystal {
  const multiple = (times: number): Weight => zeros(algebra.rank).with(r - 1, times);
  const refuse = (): never => {
    throw new NoTableaux(algebra);
  };
  return {
    algebra,
    family: 'column',
    r,
    s,
    height: r,
    columnWeight: multiple(1),
    topWeight: multiple(s),
    size: () => krSize(algebra.cartan, r, s),
    get generator() {
      return refuse();
    },
    get isIrreducible() {
      return refuse();
    },
    elements: refuse,
    elementAt: refuse,
    highestOf: refuse,
    weight: refuse,
    energy: refuse,
    dual: refuse,
    drop: refuse,
    fill: refuse,
    epsilon: refuse,
    varphi: refuse,
    act: refuse,
  };
}

/** `ambient` is the algebra that it is folded from, if any. */
export function exceptionalAlgebra(cartan: Cartan, ambient?: Algebra): Algebra {
  const algebra: Algebra = {
    name: cartan.name,
    rank: cartan.rank,
    cartan,
    crystal: oneEach((r: number, s: number) => bareCrystal(algebra, r, s)),
    maps: { virtual: ambient && virtualIn(ambient) },
  };
  return algebra;
}
