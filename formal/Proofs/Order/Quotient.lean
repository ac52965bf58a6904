import Proofs.Order.Echo
import Proofs.Order.Walls
import Proofs.Upper.Clusters

/-! A long echo W·D = (1 - z^k) A gives a wall. Between the two copies of A, D follows a periodic sequence P.
Let G be D up to there, and P from there on. Then W·G = A, so D = (1 - z^k) G, and P - G is a wall.
Its cost is the number of entries of A. -/

namespace Proofs.Order

variable {w : List Int} {t d L : Nat} {x y : Word}

/-- W·F determines F, among the sequences that are zero far to the left. -/
theorem eq_zero_of_product_zero {F : Int → Int} {a : Int} (hw : ∃ a ∈ w, a ≠ 0) (left : ∀ i < a, F i = 0)
    (quiet : ∀ i, product w F i = 0) (i : Int) : F i = 0 := by
  by_cases hi : i < a
  · exact left i hi
  exact zeroOn_of_product_zero (a := a - w.length) hw (fun j _ _ => left j (by omega)) ((i - a).natAbs + 1)
    (fun j _ _ => quiet j) i (by omega) (by omega)

/-- G is the quotient A / W. It is D before place u, and from there on a periodic P with W·P = 0. -/
structure IsQuotient (w : List Int) (D A P G : Int → Int) (p : Nat) (u : Int) : Prop where
  periodic : ∀ i, P (i + p) = P i
  digits : ∀ i, (P i).natAbs ≤ 1
  free : ∀ i, product w P i = 0
  before : ∀ i < u, G i = D i
  after : ∀ i, u ≤ i → G i = P i
  eq : ∀ i, product w G i = A i

variable {A P G : Int → Int} {p : Nat} {c k u : Int}

/-- Between the two copies of A some window of D recurs, and that gives the period. -/
theorem exists_quotient (echo : IsEcho (readDiff w x y) A L c k) (far : (2 * L + 3 ^ w.length + w.length : Nat) ≤ k) :
    ∃ P G p u, 0 < p ∧ p ≤ 3 ^ w.length ∧ IsQuotient w (wordDiff x y) A P G p u := by
  obtain ⟨m, p, hp, soon, recurs⟩ := exists_recurring_window x y w.length (c + L)
  generalize 3 ^ w.length = R at far soon
  generalize hu : c + L + m = u at recurs
  obtain ⟨P, periodic, values, agrees⟩ := exists_periodic hp recurs
  have early {i : Int} (hi : i < u + p + w.length) : product w (wordDiff x y) i = A i := by
    have := echo.near (i - k)
    rw [← readDiff, echo.eq]
    omega
  have late {i : Int} (hi : u ≤ i) : A i = 0 := by
    have := echo.near i
    omega
  have free : ∀ i, product w P i = 0 := by
    refine eq_zero_of_periodic (u := u + w.length) hp (fun i => by rw [← product_shift, funext periodic]) ?_
    intro i _ _
    rw [product_congr fun j _ _ => agrees j (by omega) (by omega), early (by omega), late (by omega)]
  refine ⟨P, fun i => if i < u then wordDiff x y i else P i, p, u, hp, by omega, periodic,
    fun i => (values i).elim fun j hj => hj ▸ natAbs_wordDiff_le x y j, free, fun _ => (if_pos ·),
    fun i _ => if_neg (by omega), fun i => ?_⟩
  by_cases hi : i < u + w.length
  · rw [← early (by omega)]
    exact product_congr fun j _ _ => ite_eq_left_iff.2 fun _ => agrees j (by omega) (by omega)
  · rw [product_congr (G := P) fun j _ _ => if_neg (by omega), free, late (by omega)]

theorem IsQuotient.start (h : IsQuotient w (wordDiff x y) A P G p u) (hxy : x.length = y.length) {i : Int}
    (hi : i < min u 0) : G i = 0 := by
  rw [h.before i (by omega), wordDiff_outside hxy (by omega)]

/-- D = (1 - z^k) G, because W times either is (1 - z^k) A. -/
theorem IsQuotient.factors (h : IsQuotient w (wordDiff x y) A P G p u) (hw : ∃ a ∈ w, a ≠ 0) (hxy : x.length = y.length)
    (echo : IsEcho (readDiff w x y) A L c k) (hk : 0 ≤ k) (i : Int) : wordDiff x y i = G i - G (i + -k) := by
  refine Int.sub_eq_zero.1 (eq_zero_of_product_zero (F := fun i => wordDiff x y i - (G i - G (i + -k)))
    (a := min u 0) hw (fun i hi => ?_) (fun i => ?_) i)
  · simp [h.start hxy hi, h.start hxy (i := i + -k) (by omega), wordDiff_outside hxy (i := i) (by omega)]
  · rw [product_sub, product_sub, product_shift, h.eq, h.eq, ← readDiff, echo.eq, ← Int.sub_eq_add_neg]
    exact Int.sub_self _

/-- P is not zero, or else G would be a difference of two words with a cost below d. -/
theorem IsQuotient.nonzero (h : IsQuotient w (wordDiff x y) A P G p u) (hd : Separates w d) (htd : t < d)
    (hxy : x.length = y.length) (hc : A c ≠ 0) (cost : AtMost t (A · ≠ 0)) : ∃ i, P i ≠ 0 := by
  refine Classical.byContradiction fun zero => ?_
  obtain ⟨z, hzy, cut⟩ := exists_splice hxy 0 u
  have word : wordDiff z y = G := funext fun j => by
    have := h.before j
    have := h.after j
    have := wordDiff_outside (i := j) hxy
    have := not_exists.1 zero j
    rw [cut]
    omega
  have close : readDistance w z y ≤ t := (readDistance_le_iff hzy).2 (by simpa only [readDiff, word, h.eq])
  refine Nat.not_le_of_lt htd (Nat.le_trans (hd z y hzy ?_) close)
  rintro rfl
  exact hc (by rw [← h.eq, ← word, ← readDiff, readDiff_eq_sub, Int.sub_self])

/-- A long echo, at a multiple of every short period, gives the wall P - G. -/
theorem hasWall_of_echo (hd : Separates w d) (htd : t < d) (hxy : x.length = y.length)
    (echo : IsEcho (readDiff w x y) A L c k) (cost : AtMost t (A · ≠ 0))
    (far : (2 * L + 3 ^ w.length + w.length : Nat) ≤ k)
    (periods : ∀ p : Nat, 0 < p → p ≤ 3 ^ w.length → (p : Int) ∣ k) : HasWall w t := by
  obtain ⟨P, G, p, u, hp, short, h⟩ := exists_quotient echo far
  have factors := h.factors (hd.exists_ne_zero (by omega)) hxy echo (Int.le_trans (Int.natCast_nonneg _) far)
  have digitsG (i : Int) : (G i).natAbs ≤ 1 := by
    by_cases hi : i < u
    · exact h.before i hi ▸ natAbs_wordDiff_le x y i
    · exact h.after i (by omega) ▸ h.digits i
  have digitsF (i : Int) : (P i - G i).natAbs ≤ 1 := by
    have factor := factors (i + k)
    rw [Int.add_neg_cancel_right] at factor
    by_cases hi : i + k < u
    · rw [h.before _ hi] at factor
      simpa [show G i = 0 by omega] using h.digits i
    · obtain ⟨j, rfl⟩ := periods p hp short
      rw [h.after _ (Int.not_lt.1 hi), periodic_mul h.periodic] at factor
      exact factor ▸ natAbs_wordDiff_le x y _
  refine hasWall_of_periodic (F := fun i => P i - G i) (a := min u 0) (b := u) hp h.periodic
    (h.nonzero hd htd hxy echo.nonzero cost) digitsF (fun i => ?_) (fun i hi => by simp [h.start hxy hi])
    (fun i hi => by simp [h.after i hi]) (cost.subset fun i => ?_)
  · have := h.digits i
    have := digitsG i
    obtain h | h | h : P i = -1 ∨ P i = 0 ∨ P i = 1 := by omega
    all_goals rw [h]; omega
  · rw [product_sub, h.free, h.eq]
    omega

end Proofs.Order
