// Appendix D of the paper as printed, misprints included. The corrections are in errata.ts.
// A formula is written as in the paper: K stands for k′, l for ℓ, and ~x for the barred x.
// Each row is [conditions, R(u′ ⊗ u), H], and rows are numbered from 1 within their case.

const top = (height) => `1..${height}`;
/** The highest weight column [1..x | x̄..ȳ]. */
const filled = (x, y) => `1..${x} | ~${x}..~${y}`;

const EVEN_RIGHT = filled('(K+b-1)/2', 'b');
const RIGHT_BELOW = filled('(K+b-2)/2', 'b-1');
const RIGHT_ABOVE = filled('(K+b)/2', 'b+1');
const SHIFTED_RIGHT = filled('K-k+a', 'K-k+b');
const RIGHT_P_EVEN = filled('(2*K+b-p-1)/2', 'K+b-p');
const RIGHT_P_ODD = filled('(2*K+b-p)/2', 'K+b-p+1');
const byParity = (of) => `even(${of}) ? (2*K-r-q+4)/2 : (2*K-r-q+2)/2`;
const H_ODD = '(2*K-r-q+3)/2';

// prettier-ignore
export const CASES = {
  '1': {
    pair: `1..l | k+1..p | ~p..~q | ~l..~r ⊗ 1..k`,
    ranges: 'l >= 0 && p >= k && q <= p+1 && r <= l+1',
    rows: [
      ['p == k && even(k-q)', `1..l+1 | K+1..k-1 | ~k-1..~q | ~l+1..~r ⊗ ${top('K')}`, 'K-l'],
      ['!(p == k && even(k-q))', `1..l | K+1..p | ~p..~q | ~l..~r ⊗ ${top('K')}`, 'K-l'],
    ],
  },
  '2a': {
    pair: `1..l | ~l..~r ⊗ ${filled('a', 'b')}`,
    ranges: 'a >= b && l >= 1 && r <= l+1',
    rows: [
      ['K < b && b <= a-d', `1..a-d | ~a-d..~b | ~K..~r ⊗ ${top('K')}`, 'K-l'],
      ['K < b && a-d < b', `1..a-b+l+1 | K+1..b-1 | ~a-b+l+1..~r ⊗ ${top('K')}`, 'K-l'],
      ['b <= K && even(k+K)', `${filled('(k-K+2*l)/2', 'r')} ⊗ ${EVEN_RIGHT}`, 'K-(b+r-2)/2'],
      ['b <= K && odd(k+K)', `1..b-1 | b+1..(k-K+2*l+1)/2 | ~(k-K+2*l+1)/2..~r ⊗ ${RIGHT_ABOVE}`, 'K-(b+r-3)/2'],
    ],
  },
  '2b': {
    pair: `1..l | ~l..~r | ~b-1..~q ⊗ ${filled('a', 'b')}`,
    ranges: 'a >= b && l >= r && r > b && b > q && q >= 1',
    rows: [
      ['even(k+K)', `${filled('(k-K+2*l)/2', 'r')} | ~b-1..~q ⊗ ${EVEN_RIGHT}`, 'K-(r+q-2)/2'],
      ['odd(k+K)', `1..b-1 | b+1..(k-K+2*l+1)/2 | ~(k-K+2*l+1)/2..~r | ~b-1..~q ⊗ ${filled('(K+b)/2', 'b')}`, 'K-(r+q-3)/2'],
    ],
  },
  '3': {
    pair: `1..l | b..p | ~l..~r ⊗ ${filled('a', 'b')}`,
    ranges: 'a >= b && l >= 0 && p >= b && b > l+1 && l+1 >= r',
    rows: [
      ['k < p', `1..l | K-k+b..p | ~l..~r ⊗ ${SHIFTED_RIGHT}`, 'K-k+a-l'],
      ['K <= p && p <= k && even(k+p)', `${filled('(k+p-2*d)/2', 'p+1')} | ~l+d..~r ⊗ ${filled('(K+l+d)/2', 'l+d+1')}`, '(K-r+1)/2'],
      ['K <= p && p <= k && odd(k+p)', `1..l+d | l+d+2..(k+p-2*d+1)/2 | ~(k+p-2*d+1)/2..~p+1 | ~l+d..~r ⊗ ${filled('(K+l+d+1)/2', 'l+d+2')}`, '(K-r+2)/2'],
      ['p < K && even(k+K)', `${filled('(k+K-2*d)/2', 'p+1')} | ~b-1..~r ⊗ ${EVEN_RIGHT}`, '(K-b+2*d+1)/2'],
      ['p < K && odd(k+K)', `1..b-1 | b+1..(k+K-2*d+1)/2 | ~(k+K-2*d+1)/2..~p+1 | ~b-1..~r ⊗ ${RIGHT_ABOVE}`, '(K-b+2*d+2)/2'],
    ],
  },
  '4': {
    pair: `1..l | b..p | ~p..~q | ~l..~r ⊗ ${filled('a', 'b')}`,
    ranges: 'a >= b && l >= 0 && p >= b && p >= q && r <= l+1',
    rows: [
      ['k < p', `1..l | K-k+b..p | ~p..~q | ~l..~r ⊗ ${SHIFTED_RIGHT}`, 'K-k+a-l'],
      ['k-2*d < p && p <= k && K < p && even(k+p) && even(p-q)', `1..(2*l+k-p+2)/2 | K+b-p..p-1 | ~p-1..~q | ~(2*l+k-p+2)/2..~r ⊗ ${RIGHT_P_EVEN}`, 'K-l+(b-p-1)/2'],
      ['k-2*d < p && p <= k && K < p && odd(k+p) && even(p-q)', `1..(2*l+k-p+1)/2 | K+b-p+1..p | ~p..~q | ~(2*l+k-p+1)/2..~r ⊗ ${RIGHT_P_ODD}`, 'K-l+(b-p)/2'],
      ['k-2*d < p && p <= k && K < p && even(k+p) && odd(p-q)', `1..(2*l+k-p)/2 | K+b-p..p | ~p..~q | ~(2*l+k-p)/2..~r ⊗ ${RIGHT_P_EVEN}`, 'K-l+(b-p-1)/2'],
      ['k-2*d < p && p <= k && K < p && odd(k+p) && odd(p-q)', `1..(2*l+k-p-1)/2 | K+b-p+1..p+1 | ~p+1..~q | ~(2*l+k-p-1)/2..~r ⊗ ${RIGHT_P_ODD}`, 'K-l+(b-p)/2'],
      ['K < p && p <= k-2*d && even(k+p) && even(p-q)', `1..l+1+d | K+b-p..(k+p-2*d-2)/2 | ~(k+p-2*d-2)/2..~q | ~l+1+d..~r ⊗ ${RIGHT_P_EVEN}`, 'K-l+(b-p-1)/2'],
      ['K < p && p <= k-2*d && odd(k+p) && even(p-q)', `1..l+1+d | K+b-p+1..(k+p-2*d-1)/2 | ~(k+p-2*d-1)/2..~q | ~l+1+d..~r ⊗ ${RIGHT_P_ODD}`, 'K-l+(b-p)/2'],
      ['K < p && p <= k-2*d && even(k+p) && odd(p-q)', `1..l+d | K+b-p..(k+p-2*d)/2 | ~(k+p-2*d)/2..~q | ~l+d..~r ⊗ ${RIGHT_P_EVEN}`, 'K-l+(b-p-1)/2'],
      ['K < p && p <= k-2*d && odd(k+p) && odd(p-q)', `1..l+d | K+b-p+1..(k+p-2*d+1)/2 | ~(k+p-2*d+1)/2..~q | ~l+d..~r ⊗ ${RIGHT_P_ODD}`, 'K-l+(b-p)/2'],
      ['(k+K-2*d)/2 < p && p <= K && even(k+K)', `1..(2*l+k-K)/2 | b..p | ~p..~q | ~(2*l+k-K)/2..~r ⊗ ${EVEN_RIGHT}`, byParity('p-q')],
      ['(k+K-2*d+1)/2 < p && p <= K && odd(k+K) && even(p-q)', `1..(2*l+k-K+1)/2 | b-1..p-1 | ~p-1..~q | ~(2*l+k-K+1)/2..~r ⊗ ${RIGHT_BELOW}`, H_ODD],
      ['(k+K-2*d-1)/2 < p && p <= K && odd(k+K) && odd(p-q)', `1..(2*l+k-K-1)/2 | b+1..p+1 | ~p+1..~q | ~(2*l+k-K-1)/2..~r ⊗ ${RIGHT_ABOVE}`, H_ODD],
      ['K < p+d && p+d <= (k+K)/2 && p <= K && even(k+K)', `1..l+p-K+d | b..(k+K-2*d)/2 | ~(k+K-2*d)/2..~q | ~l+p-K+d..~r ⊗ ${EVEN_RIGHT}`, byParity('p-q')],
      ['K < p+d && p+d <= (k+K+1)/2 && p <= K && odd(k+K) && even(p-q)', `1..l+p-K+d | b-1..(k+K-2*d-1)/2 | ~(k+K-2*d-1)/2..~q | ~l+p-K+d..~r ⊗ ${RIGHT_BELOW}`, H_ODD],
      ['K < p+d && p+d <= (k+K-1)/2 && p <= K && odd(k+K) && odd(p-q)', `1..l+p-K+d | b+1..(k+K-2*d+1)/2 | ~(k+K-2*d+1)/2..~q | ~l+p-K+d..~r ⊗ ${RIGHT_ABOVE}`, H_ODD],
      ['p <= K-d && even(k+K)', `1..l | b..(k+2*p-K)/2 | ~(k+2*p-K)/2..~q | ~l..~r ⊗ ${EVEN_RIGHT}`, byParity('b-l')],
      ['p <= K-d && odd(k+K) && even(b-l)', `1..l | b-1..(k+2*p-K-1)/2 | ~(k+2*p-K-1)/2..~q | ~l..~r ⊗ ${RIGHT_BELOW}`, H_ODD],
      ['p <= K-d && odd(k+K) && odd(b-l)', `1..l | b+1..(k+2*p-K+1)/2 | ~(k+2*p-K+1)/2..~q | ~l..~r ⊗ ${RIGHT_ABOVE}`, H_ODD],
    ],
  },
  '5a': {
    pair: `1..l | ~b-1..~q ⊗ ${filled('a', 'b')}`,
    ranges: 'a >= b && b > q && l >= 0',
    rows: [
      ['q > l+1 && even(K-l)', `1..l | K+1..a | ~a..~q ⊗ ${top('K')}`, 'K-l'],
      ['q > l+1 && odd(K-l)', `1..l+1 | K+1..a-1 | ~a-1..~q | ~l+1..~l+1 ⊗ ${top('K')}`, 'K-l'],
      ['q <= l+1 && l+1 < b && even(k+K)', `1..l | b..(k+2*b-K-2)/2 | ~(k+2*b-K-2)/2..~q ⊗ ${EVEN_RIGHT}`, 'even(b-l) ? (2*K-l-q+3)/2 : (2*K-l-q+1)/2'],
      ['q <= l+1 && l+1 < b && odd(k+K) && even(b-l)', `1..l | b-1..(k+2*b-K-3)/2 | ~(k+2*b-K-3)/2..~q ⊗ ${RIGHT_BELOW}`, '(2*K-l-q+2)/2'],
      ['q <= l+1 && l+1 < b && odd(k+K) && odd(b-l)', `1..l | b+1..(k+2*b-K-1)/2 | ~(k+2*b-K-1)/2..~q ⊗ ${RIGHT_ABOVE}`, '(2*K-l-q+2)/2'],
      ['q <= l+1 && b <= l+1 && even(k+K)', `${filled('(k+2*l-K)/2', 'l+1')} | ~b-1..~q ⊗ ${EVEN_RIGHT}`, '(K+b-2*q+1)/2'],
      ['q <= l+1 && b <= l+1 && odd(k+K)', `1..b-1 | b+1..(k+2*l-K+1)/2 | ~(k+2*l-K+1)/2..~l+1 | ~b-1..~q ⊗ ${RIGHT_ABOVE}`, '(K+b-2*q+2)/2'],
    ],
  },
  '5b': {
    pair: `1..l | ~b-1..~q | ~l..~r ⊗ ${filled('a', 'b')}`,
    ranges: 'a >= b && b > q && q > l+1 && l >= r && r >= 1',
    rows: [
      ['q >= l+d+2 && even(K-r) && a-b >= d-1', `1..l+d+1 | K+1..a-1-d | ~a-1-d..~q | ~l+d+1..~r ⊗ ${top('K')}`, 'K-l'],
      ['q >= l+d+2 && odd(K-r) && a-b >= d-1', `1..l+d | K+1..a-d | ~a-d..~q | ~l+d..~r ⊗ ${top('K')}`, 'K-l'],
      ['q >= l+d+2 && even(K-r) && a-b < d-1', `1..l+a-b+2 | K+1..b-2 | ~b-2..~q | ~l+a-b+2..~r ⊗ ${top('K')}`, 'K-l'],
      ['q >= l+d+2 && odd(K-r) && a-b < d-1', `1..l+a-b+1 | K+1..b-1 | ~b-1..~q | ~l+a-b+1..~r ⊗ ${top('K')}`, 'K-l'],
      ['l+d+1 >= q && even(r-q) && a-b >= (q-r-2)/2', `1..q-1 | b..a-(q-r)/2 | ~a-(q-r)/2..~r ⊗ ${EVEN_RIGHT}`, byParity('K-r')],
      ['l+d+1 >= q && even(r-q) && a-b < (q-r-2)/2', `1..a-b+(q+r)/2 | ~b-1..~q | ~a-b+(q+r)/2..~r ⊗ ${EVEN_RIGHT}`, byParity('K-r')],
      ['l+d+1 >= q && odd(r-q) && even(K-r) && a-b >= (q-r-3)/2', `1..q-1 | b-1..a-(q-r+1)/2 | ~a-(q-r+1)/2..~r ⊗ ${RIGHT_BELOW}`, H_ODD],
      ['l+d+1 >= q && odd(r-q) && even(K-r) && a-b < (q-r-3)/2', `1..a-b+(q+r+1)/2 | ~b-2..~q | ~a-b+(q+r+1)/2..~r ⊗ ${RIGHT_BELOW}`, H_ODD],
      ['l+d+1 >= q && odd(r-q) && odd(K-r) && a-b >= (q-r-1)/2', `1..q-1 | b+1..a-(q-r-1)/2 | ~a-(q-r-1)/2..~r ⊗ ${RIGHT_ABOVE}`, H_ODD],
      ['l+d+1 >= q && odd(r-q) && odd(K-r) && a-b < (q-r-1)/2', `1..a-b+(q+r-1)/2 | ~b..~q | ~a-b+(q+r-1)/2..~r ⊗ ${RIGHT_ABOVE}`, H_ODD],
    ],
  },
};
