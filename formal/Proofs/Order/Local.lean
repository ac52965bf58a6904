import Order
import Proofs.Order.Classes

/-! If close words differ only inside L places, then L parity checks give a code. Each check sums the bits of one
residue class of places mod L, and two close words differ in at most one bit of a class. -/

namespace Proofs.Order

theorem bounded_of_local : BoundedRedundancy := by
  intro w t L locally n
  have inside (x y : Word) (hx : x.length = n) (hy : y.length = n) (j : Int) (hj : wordDiff x y j ≠ 0) :
      0 ≤ j ∧ j < n := by
    have := wordDiff_outside (i := j) (hx.trans hy.symm)
    omega
  obtain ⟨C, nodup, length, large, same⟩ := exists_colour_class bit n n L (M := 2) (by decide) inside
  refine ⟨C, ⟨nodup, length, fun x hx y hy hne => Nat.lt_of_not_le fun close => ?_⟩, large⟩
  have hxy := (length x hx).trans (length y hy).symm
  obtain ⟨a, ha⟩ := locally x y hxy close
  have within (j : Int) (hj : wordDiff x y j ≠ 0) : a ≤ j ∧ j < a + L := by
    obtain ⟨j, rfl⟩ := Int.eq_ofNat_of_zero_le (inside x y (length x hx) (length y hy) j hj).1
    have := ha j fun equal => hj (by rw [wordDiff, bit_natCast, bit_natCast, equal, Int.sub_self])
    omega
  obtain ⟨i, _, hi, _⟩ := exists_first_and_last_difference hxy hne
  have := within i hi
  obtain ⟨j, other, congruent, hj⟩ :=
    (same x hx y hy (by omega)).exists_other hi (Nat.lt_succ_of_le (natAbs_wordDiff_le x y i))
  have := within j hj
  exact other (eq_of_near congruent (by omega))

end Proofs.Order
