import Statement

/-! The order of the least redundancy ρ of a t-substitution code under a weighted window w: when it holds a term
log log n, and when it is bounded. OrderTheorems.lean has a theorem for each proposition. This file holds no proof of
them. As in Statement.lean, a bound on redundancy is written as a bound on |C|, and `log2` rounds down.
docs/weighted-windows.md puts these results in a table of orders. -/

/-! ## Lower bounds with a term log log n -/

/-- K is a list of distinct words of length b, any two of them at read distance at most 2s. -/
def IsClique (w : List Int) (s b : Nat) (K : List Word) : Prop :=
  K.Nodup ∧ (∀ x ∈ K, x.length = b) ∧ ∀ x ∈ K, ∀ y ∈ K, readDistance w x y ≤ 2 * s

/-- `block_lemma`: let K be a clique of p words, and let no code of length r for t - s errors have more than A words.
Then a code of length n = m b + r for t errors has |C| / 2^n ≤ A / (2^r p) + (1 - p / 2^b)^m.
Below, both sides are multiplied by 2^n p. -/
def BlockLemma : Prop := ∀ w s t b m r A K, s ≤ t → IsClique w s b K →
  (∀ C, IsWeightedCode w (t - s) r C → C.length ≤ A) → ∀ C, IsWeightedCode w t (m * b + r) C →
    K.length * C.length ≤ 2 ^ (m * b) * A + K.length * (2 ^ b - K.length) ^ m * 2 ^ r

/-- For every p there are p words of one length O(p), any two of them at read distance at most 2s. -/
def HasCliques (w : List Int) (s : Nat) : Prop := ∃ Q, ∀ p, ∃ b ≤ Q * p, ∃ K, IsClique w s b K ∧ K.length = p

/-- Every code for t errors has redundancy at least k log₂ n + log₂ log₂ n - O(1). -/
def AtLeastWithLogLog (w : List Int) (t k : Nat) : Prop :=
  ∃ c N : Nat, ∀ n ≥ N, ∀ C, IsWeightedCode w t n C → C.length * n ^ k * n.log2 ≤ c * 2 ^ n

/-- `clique_bound`: with such cliques, ⌊(t - s)/d⌋ log₂ n + log₂ log₂ n - O(1) bits are needed. -/
def CliqueBound : Prop := ∀ w d s t, IsFreeDistance w d → s ≤ t → HasCliques w s → AtLeastWithLogLog w t ((t - s) / d)

/-- `odd_swap_bound`: under the paper's window, ⌊t/2⌋ log₂ n + log₂ log₂ n - O(1) bits are needed if t is odd. -/
def OddSwapBound : Prop := ∀ ℓ ≥ 2, ∀ t, t % 2 = 1 →
  ∃ c N : Nat, ∀ n ≥ N, ∀ C, IsCode ℓ t n C → C.length * n ^ (t / 2) * n.log2 ≤ c * 2 ^ n

/-! ## Walls -/

/-- w_1 F(i) + … + w_ℓ F(i + ℓ - 1), for a sequence F that is indexed by all integers. -/
def windowSum : List Int → (Int → Int) → Int → Int
  | [], _, _ => 0
  | a :: w, F, i => a * F i + windowSum w F (i + 1)
example : windowSum [100, 10, 1] (fun i => i) 3 = 345 := by decide

/-- A wall of cost at most s is a sequence F = … P P P M 0 0 0 … of digits -1, 0 and 1.
The blocks have length q, and M begins at place 0. -/
structure IsWall (w : List Int) (s q : Nat) (F : Int → Int) : Prop where
  /-- Each digit is -1, 0 or 1. -/
  digits : ∀ i, (F i).natAbs ≤ 1
  /-- Left of place 0, one block P repeats. -/
  periodic : 0 < q ∧ ∀ i : Int, i < 0 → F (i - q) = F i
  /-- P is not all zero. -/
  nonzero : ∃ i : Int, i < 0 ∧ F i ≠ 0
  /-- After M there are only zeros. -/
  ends : ∀ i : Int, q ≤ i → F i = 0
  /-- P and M have opposite signs at no place. -/
  signs : ∀ i, 0 ≤ F (i - q) * F i
  /-- At most s window sums are not zero. -/
  cost : ∃ S : List Int, S.length ≤ s ∧ ∀ i ∉ S, windowSum w F i = 0

/-- Some wall costs s or less. -/
def HasWall (w : List Int) (s : Nat) : Prop := ∃ q F, IsWall w s q F

/-- `wall_bound`: a wall of cost at most s gives the cliques of `CliqueBound`, and so its bound at every t ≥ s. -/
def WallBound : Prop := ∀ w s, HasWall w s →
  HasCliques w s ∧ ∀ d t, IsFreeDistance w d → s ≤ t → AtLeastWithLogLog w t ((t - s) / d)

/-! ## Upper bounds: bounded redundancy, or a multiple of log log n -/

/-- Any two words within read distance 2t differ only inside one interval of L places. -/
def DifferLocally (w : List Int) (t L : Nat) : Prop := ∀ x y : Word, x.length = y.length → readDistance w x y ≤ 2 * t →
  ∃ a : Nat, ∀ i : Nat, x[i]? ≠ y[i]? → a ≤ i ∧ i < a + L

/-- `bounded_redundancy`: then L bits are enough, at every length. -/
def BoundedRedundancy : Prop := ∀ w t L, DifferLocally w t L →
  ∀ n, ∃ C, IsWeightedCode w t n C ∧ 2 ^ n ≤ C.length * 2 ^ L

/-- The *reads* of any two words within read distance 2t differ only inside k + 1 intervals of L places.
The words themselves may differ all along the k stretches between these. -/
def StretchesAtMost (w : List Int) (t k : Nat) : Prop :=
  ∃ L : Nat, ∀ x y : Word, x.length = y.length → readDistance w x y ≤ 2 * t → ∃ S : List Nat, S.length ≤ k + 1 ∧
    ∀ i : Nat, (weightedRead w x)[i]? ≠ (weightedRead w y)[i]? → ∃ a ∈ S, a ≤ i ∧ i < a + L

/-- `stretch_bound`: if so, and t < d, then k log₂ log₂ n + O(1) bits are enough. -/
def StretchBound : Prop := ∀ w d t k, IsFreeDistance w d → t < d → StretchesAtMost w t k →
  ∃ c : Nat, ∀ n ≥ 2, ∃ C, IsWeightedCode w t n C ∧ 2 ^ n ≤ C.length * c * n.log2 ^ k

/-- `bounded_iff_no_wall`: with one stretch, O(1) bits are enough just when no wall costs t or less.
If one does, `WallBound` and `StretchBound` give ρ = log₂ log₂ n + O(1). -/
def BoundedIffNoWall : Prop := ∀ w d t, IsFreeDistance w d → t < d → StretchesAtMost w t 1 →
  ((∃ c : Nat, ∀ n, ∃ C, IsWeightedCode w t n C ∧ 2 ^ n ≤ C.length * c) ↔ ¬ HasWall w t)

/-! ## Construction 1 under a weighted window -/

/-- `parities` and `construction1` again, under the window w. -/
def weightedParities (w : List Int) (x : Word) : Word := ((weightedRead w x).take x.length).map (· % 2 = 1)
def weightedConstruction1 (w : List Int) (n : Nat) (inner : List Word) : List Word :=
  (words n).filter (weightedParities w · ∈ inner)

/-- min(k, n), where k counts the even weights at the end of w, and k = ∞ if all are even. -/
def evenTail (w : List Int) (n : Nat) : Nat := min ((w.reverse.findIdx? (· % 2 = 1)).getD n) n
example : [[1, 1], [1, 1, -1, 2, 0], [2, 4]].map (evenTail · 9) = [0, 2, 9] := by decide

/-- `even_last_weight`: let j = min(k, n). Construction 1 has 2^j words for each inner codeword that begins with
j zeros. Unless it is empty, it corrects t errors just when the set of all words of length j does. -/
def EvenLastWeight : Prop := ∀ w t n inner, w ≠ [] → IsCode 1 t n inner →
  let j := evenTail w n; let C := weightedConstruction1 w n inner
  C.length = 2 ^ j * inner.countP (·.take j = List.replicate j false) ∧
    (C ≠ [] → (IsWeightedCode w t n C ↔ IsWeightedCode w t j (words j)))
