import Proofs.Reads.Places

/-! Read distance is a pseudometric on the words of one length, and at most adds up when words are joined.
Each fact says that the places of one E lie among the places of others. -/

namespace Proofs

/-- Any two distinct words of one length are at read distance d or more. -/
def Separates (w : List Int) (d : Nat) : Prop :=
  ∀ x y : Word, x.length = y.length → x ≠ y → d ≤ readDistance w x y

variable {x y z u v : Word}

theorem readDistance_self (w : List Int) (x : Word) : readDistance w x x = 0 :=
  Nat.le_zero.1 <| (readDistance_le_iff rfl).2 ⟨[], Nat.le_refl 0, by simp [readDiff_eq_sub]⟩

theorem readDistance_comm (w : List Int) (hxy : x.length = y.length) : readDistance w x y = readDistance w y x := by
  have half {x y : Word} (hxy : x.length = y.length) : readDistance w x y ≤ readDistance w y x := by
    refine (readDistance_le_iff hxy).2 ((atMost_readDistance w hxy.symm).subset fun i => ?_)
    simp only [readDiff_eq_sub]
    omega
  exact Nat.le_antisymm (half hxy) (half hxy.symm)

theorem readDistance_triangle (w : List Int) (hxy : x.length = y.length) (hyz : y.length = z.length) :
    readDistance w x z ≤ readDistance w x y + readDistance w y z := by
  rw [readDistance_le_iff (hxy.trans hyz)]
  refine ((atMost_readDistance w hxy).union (atMost_readDistance w hyz)).subset fun i => ?_
  simp only [readDiff_eq_sub]
  omega

theorem readAt_append (w : List Int) (u x : Word) (i : Int) :
    readAt w (u ++ x) i = readAt w u i + readAt w x (i - u.length) := by
  rw [readAt, funext (bit_append u x), product_add]
  exact congrArg _ (product_shift w (bit x) (-u.length) i)

/-- Joining words at most adds their distances. No padding is needed between the parts. -/
theorem readDistance_append_le (w : List Int) (huv : u.length = v.length) (hxy : x.length = y.length) :
    readDistance w (u ++ x) (v ++ y) ≤ readDistance w u v + readDistance w x y := by
  rw [readDistance_le_iff (by simp [huv, hxy])]
  refine ((atMost_readDistance w huv).union ((atMost_readDistance w hxy).image (· + (u.length : Int)))).subset ?_
  intro i hi
  by_cases left : readDiff w u v i = 0
  · refine .inr ⟨i - u.length, ?_, Int.sub_add_cancel ..⟩
    simp only [readDiff_eq_sub, readAt_append, ← huv] at hi left ⊢
    omega
  · exact .inl left

/-- A common prefix does not change the read distance. -/
theorem readDistance_prefix (w : List Int) (p : Word) (huv : u.length = v.length) :
    readDistance w (p ++ u) (p ++ v) = readDistance w u v := by
  refine Nat.le_antisymm (by simpa [readDistance_self] using readDistance_append_le w (u := p) rfl huv) ?_
  rw [readDistance_le_iff huv]
  refine ((atMost_readDistance w (by simp [huv])).image (· - (p.length : Int))).subset fun i hi => ?_
  refine ⟨i + p.length, ?_, Int.add_sub_cancel ..⟩
  simp only [readDiff_eq_sub, readAt_append, Int.add_sub_cancel] at hi ⊢
  omega

/-- One flip changes at most one entry of the read for each nonzero weight. -/
theorem readDistance_flip_le (w : List Int) : readDistance w [true] [false] ≤ w.countP (· ≠ 0) := by
  rw [readDistance_le_iff (by rfl)]
  induction w with
  | nil => exact ⟨[], Nat.le_refl 0, fun _ h => absurd rfl h⟩
  | cons a w ih =>
    have entry (i : Int) :
        readDiff (a :: w) [true] [false] i = (if i = w.length then a else 0) + readDiff w [true] [false] i := by
      by_cases h : i = w.length <;> simp [readDiff, product, wordDiff, bit, Int.sub_eq_zero, h]
    by_cases ha : a = 0
    · rw [List.countP_cons_of_neg (by simpa using ha)]
      exact ih.subset (by grind)
    · rw [List.countP_cons_of_pos (by simpa using ha)]
      exact (ih.union (atMost_eq (w.length : Int))).subset (by grind)

theorem Separates.le_countP {w : List Int} {d : Nat} (h : Separates w d) : d ≤ w.countP (· ≠ 0) :=
  Nat.le_trans (h [true] [false] rfl (by decide)) (readDistance_flip_le w)

theorem Separates.places_ne_nil {w : List Int} {d : Nat} (h : Separates w d) (hd : 0 < d) (hxy : x.length = y.length)
    (hne : x ≠ y) : places w x y ≠ [] :=
  List.ne_nil_of_length_pos (readDistance_eq_length_places hxy ▸ Nat.lt_of_lt_of_le hd (h x y hxy hne))

theorem Separates.exists_ne_zero {w : List Int} {d : Nat} (h : Separates w d) (hd : 0 < d) : ∃ a ∈ w, a ≠ 0 := by
  simpa using List.countP_pos_iff.1 (Nat.lt_of_lt_of_le hd h.le_countP)

/-- With two nonzero weights, the lowest and the highest term of W·F are two different entries. -/
theorem exists_two_entries {w : List Int} {F : Int → Int} {first last : Int} (hw : 2 ≤ w.countP (· ≠ 0))
    (hfirst : F first ≠ 0) (before : ∀ j < first, F j = 0) (hlast : F last ≠ 0) (after : ∀ j > last, F j = 0) :
    ∃ i j, i < j ∧ product w F i ≠ 0 ∧ product w F j ≠ 0 := by
  induction w with
  | nil => simp at hw
  | cons a w ih =>
    by_cases ha : a = 0
    · simpa [product, ha] using ih (by simpa [ha] using hw)
    have later : ∃ b ∈ w, b ≠ 0 := by simpa [ha] using hw
    have ordered : first ≤ last := Int.not_lt.1 fun h => hlast (before last h)
    obtain ⟨i, _, _, lowest⟩ := exists_product_ne_zero later (fun j _ => before j) hfirst
    refine ⟨i, last + w.length, by omega, ?_, ?_⟩
    · rwa [product, before _ (by omega), Int.mul_zero, Int.zero_add]
    · rw [product, product_eq_zero fun j _ _ => after j (by omega), Int.add_sub_cancel, Int.add_zero]
      exact Int.mul_ne_zero ha hlast

/-- Under a window with two nonzero weights, distinct words are at read distance 2 or more. -/
theorem separates_two {w : List Int} (hw : 2 ≤ w.countP (· ≠ 0)) : Separates w 2 := by
  intro x y hxy hne
  obtain ⟨first, last, hfirst, hlast, between⟩ := exists_first_and_last_difference hxy hne
  obtain ⟨i, j, hij, hi, hj⟩ := exists_two_entries hw hfirst (by grind) hlast (by grind)
  exact (atMost_readDistance w hxy).length_le (l := [i, j]) (by simp; omega) (by simpa using ⟨hi, hj⟩)

end Proofs
