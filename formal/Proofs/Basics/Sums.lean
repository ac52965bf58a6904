/-! Finite sums, indexed by a list. `total` adds natural numbers, for counting. `sumOver` adds integers. -/

namespace Proofs

variable {α β : Type}

/-- The sum of the natural numbers f a, for a in l. -/
def total (l : List α) (f : α → Nat) : Nat := (l.map f).sum

@[simp] theorem total_nil (f : α → Nat) : total [] f = 0 := rfl

@[simp] theorem total_cons (a : α) (l : List α) (f : α → Nat) : total (a :: l) f = f a + total l f := rfl

theorem total_append (l m : List α) (f : α → Nat) : total (l ++ m) f = total l f + total m f := by
  simp [total]

theorem total_map (l : List α) (g : α → β) (f : β → Nat) : total (l.map g) f = total l fun a => f (g a) := by
  simp [total, Function.comp_def]

theorem total_const (l : List α) (c : Nat) : total l (fun _ => c) = l.length * c := by
  simp [total, List.map_const']

theorem total_mul_left (l : List α) (c : Nat) (f : α → Nat) : total l (fun a => c * f a) = c * total l f := by
  induction l with
  | nil => rfl
  | cons a l ih => simp [ih, Nat.mul_add]

theorem total_congr {l : List α} {f g : α → Nat} (h : ∀ a ∈ l, f a = g a) : total l f = total l g :=
  congrArg List.sum (List.map_congr_left h)

theorem countP_eq_total (l : List α) (p : α → Bool) : l.countP p = total l fun a => if p a then 1 else 0 := by
  induction l with
  | nil => rfl
  | cons a l ih => rw [List.countP_cons, total_cons, ih, Nat.add_comm]

theorem total_le_total {l : List α} {f g : α → Nat} (h : ∀ a ∈ l, f a ≤ g a) : total l f ≤ total l g := by
  induction l with
  | nil => exact Nat.le_refl _
  | cons a l ih =>
    rw [List.forall_mem_cons] at h
    exact Nat.add_le_add h.1 (ih h.2)

/-- The sum of the integers f a, for a in l. -/
def sumOver (l : List α) (f : α → Int) : Int := (l.map f).sum

@[simp] theorem sumOver_nil (f : α → Int) : sumOver [] f = 0 := rfl

@[simp] theorem sumOver_cons (a : α) (l : List α) (f : α → Int) : sumOver (a :: l) f = f a + sumOver l f := rfl

theorem sumOver_map (l : List α) (g : α → β) (f : β → Int) : sumOver (l.map g) f = sumOver l fun a => f (g a) := by
  simp [sumOver, Function.comp_def]

theorem sumOver_congr {l : List α} {f g : α → Int} (h : ∀ a ∈ l, f a = g a) : sumOver l f = sumOver l g :=
  congrArg List.sum (List.map_congr_left h)

theorem sumOver_sub (l : List α) (f g : α → Int) : sumOver l (fun a => f a - g a) = sumOver l f - sumOver l g := by
  induction l with
  | nil => rfl
  | cons a l ih =>
    simp only [sumOver_cons, ih]
    omega

/-- Terms that are zero may be left out. -/
theorem sumOver_filter {l : List α} {p : α → Bool} {f : α → Int} (h : ∀ a ∈ l, p a = false → f a = 0) :
    sumOver (l.filter p) f = sumOver l f := by
  induction l with
  | nil => rfl
  | cons a l ih =>
    rw [List.forall_mem_cons] at h
    cases hp : p a with
    | false => simp [hp, ih h.2, h.1 hp]
    | true => simp [hp, ih h.2]

/-- A sum depends only on the nonzero terms. -/
theorem sumOver_eq_of_support {l S : List α} {f : α → Int} (hl : l.Nodup) (hS : S.Nodup)
    (h : ∀ a, f a ≠ 0 → (a ∈ l ↔ a ∈ S)) : sumOver l f = sumOver S f := by
  have same : (l.filter (f · ≠ 0)).Perm (S.filter (f · ≠ 0)) :=
    (List.perm_ext_iff_of_nodup (hl.filter _) (hS.filter _)).2 (by grind)
  rw [← sumOver_filter (l := l) (p := (f · ≠ 0)) (by simp), ← sumOver_filter (l := S) (p := (f · ≠ 0)) (by simp)]
  exact (same.map f).foldr_eq' (by intros; omega) 0

theorem natAbs_sumOver_le {l : List α} {f : α → Int} {B : Nat} (h : ∀ a ∈ l, (f a).natAbs ≤ B) :
    (sumOver l f).natAbs ≤ l.length * B := by
  induction l with
  | nil => simp
  | cons a l ih =>
    rw [List.forall_mem_cons] at h
    have := ih h.2
    rw [sumOver_cons, List.length_cons, Nat.succ_mul]
    omega

end Proofs
