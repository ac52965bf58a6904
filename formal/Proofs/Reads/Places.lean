import Proofs.Basics.Pigeonhole
import Proofs.Reads.Bits
import Proofs.Reads.Product

/-! The read of x is the product W·x. So the reads of x and y differ by E = W·D, where D = x - y,
and their distance is the number of places where E is not zero. -/

namespace Proofs

/-- Entry i of the read of x, counted from 0. -/
def readAt (w : List Int) (x : Word) (i : Int) : Int := product w (bit x) i

/-- E = W·D, the difference of the reads of x and y. -/
def readDiff (w : List Int) (x y : Word) (i : Int) : Int := product w (wordDiff x y) i

/-- The places where the reads of x and y differ, in increasing order. -/
def places (w : List Int) (x y : Word) : List Int :=
  (interval 0 (x.length + w.length - 1)).filter fun i => readDiff w x y i ≠ 0

variable {w : List Int} {x y : Word} {i : Int}

theorem readDiff_eq_sub (w : List Int) (x y : Word) (i : Int) : readDiff w x y i = readAt w x i - readAt w y i :=
  product_sub w (bit x) (bit y) i

theorem natAbs_readDiff_le (w : List Int) (x y : Word) (i : Int) : (readDiff w x y i).natAbs ≤ absSum w :=
  natAbs_product_le (natAbs_wordDiff_le x y)

theorem sum_zip_drop_eq_product (w : List Int) (z : Word) (k : Nat) :
    ((w.zip (z.drop k)).map fun (a, b) => if b then a else 0).sum = product w (bit z) (k + w.length - 1) := by
  induction w generalizing k with
  | nil => rfl
  | cons a w ih =>
    by_cases inside : k < z.length
    · have first : (k : Int) + (a :: w).length - 1 - w.length = k := by grind
      have rest : (k : Int) + (a :: w).length - 1 = (k + 1 : Nat) + w.length - 1 := by grind
      rw [List.drop_eq_getElem_cons inside, List.zip_cons_cons, List.map_cons, List.sum_cons, ih]
      rw [product, first, rest, bit_natCast, List.getElem?_eq_getElem inside]
      cases z[k] <;> simp
    · rw [List.drop_eq_nil_of_le (by omega), product_eq_zero fun j _ _ => bit_outside (by omega)]
      rfl

/-- The read is the product W·x. -/
theorem weightedRead_eq (w : List Int) (x : Word) :
    weightedRead w x = (List.range (x.length + w.length - 1)).map fun i : Nat => readAt w x i := by
  refine List.map_congr_left fun i _ => ?_
  have padded : bit (List.replicate (w.length - 1) false ++ x ++ List.replicate (w.length - 1) false) =
      fun j => bit x (j + -(w.length - 1 : Nat)) := by
    funext j
    simp only [bit_append, bit_zeros, List.length_replicate, Int.zero_add, Int.add_zero, Int.sub_eq_add_neg]
  rw [sum_zip_drop_eq_product, padded, product_shift, readAt]
  cases w with
  | nil => rfl
  | cons a w =>
    congr 1
    grind

theorem places_increasing (w : List Int) (x y : Word) : (places w x y).Pairwise (· < ·) :=
  (interval_increasing _ _).filter _

theorem nodup_places (w : List Int) (x y : Word) : (places w x y).Nodup :=
  (nodup_interval _ _).filter _

theorem bounds_of_mem_places (h : i ∈ places w x y) : 0 ≤ i ∧ i < (x.length + w.length - 1 : Nat) := by
  simpa using mem_interval.1 (List.mem_filter.1 h).1

theorem mem_places (hxy : x.length = y.length) : i ∈ places w x y ↔ readDiff w x y i ≠ 0 := by
  rw [places, List.mem_filter, mem_interval, decide_eq_true_eq, and_iff_right_iff_imp]
  refine fun h => Classical.byContradiction fun outside => h ?_
  exact product_eq_zero fun j _ _ => wordDiff_outside hxy (by omega)

/-- The read distance counts the nonzero entries of E. -/
theorem readDistance_eq_length_places (hxy : x.length = y.length) : readDistance w x y = (places w x y).length := by
  rw [readDistance, weightedRead_eq, weightedRead_eq, ← hxy, List.zip_map', List.countP_map]
  rw [places, ← List.countP_eq_length_filter, interval, List.countP_map]
  exact List.countP_congr fun i _ => by simp [readDiff_eq_sub, Int.sub_eq_zero]

theorem readDistance_le_iff {k : Nat} (hxy : x.length = y.length) :
    readDistance w x y ≤ k ↔ AtMost k fun i => readDiff w x y i ≠ 0 := by
  rw [readDistance_eq_length_places hxy]
  constructor
  · exact fun h => ⟨places w x y, h, fun _ => (mem_places hxy).2⟩
  · exact fun h => h.length_le (nodup_places w x y) fun _ => (mem_places hxy).1

theorem atMost_readDistance (w : List Int) (hxy : x.length = y.length) :
    AtMost (readDistance w x y) fun i => readDiff w x y i ≠ 0 :=
  (readDistance_le_iff hxy).1 (Nat.le_refl _)

/-- A weighted sum of the read. -/
def checksum (w : List Int) (f : Int → Int) (x : Word) : Int :=
  sumOver (interval 0 (x.length + w.length - 1)) fun i => f i * readAt w x i

/-- The checksums of two words differ by the same weighted sum of E. -/
theorem checksum_sub (f : Int → Int) (hxy : x.length = y.length) :
    checksum w f x - checksum w f y = sumOver (places w x y) fun i => f i * readDiff w x y i := by
  rw [checksum, checksum, ← hxy, ← sumOver_sub, places, sumOver_filter (by simp +contextual)]
  exact sumOver_congr fun i _ => by rw [readDiff_eq_sub, Int.mul_sub]

end Proofs
