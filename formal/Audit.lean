import Lean

/-! Checks that the compiled theorems prove the stated propositions, from Lean's three axioms alone.

A proof file can change what the text of Theorems.lean means, for example by a notation. So this program imports
nothing from the project. It loads the compiled modules as data, where every name is resolved, and runs none of their
code. It checks no proof: `leanchecker` does that. -/

open Lean

def leansAxioms : List Name := [``propext, ``Classical.choice, ``Quot.sound]

abbrev Declarations := Std.HashMap Name (Array ConstantInfo)

def require (condition : Bool) (complaint : String) : IO Unit :=
  unless condition do throw (IO.userError complaint)

def compiled (env : Environment) (module : Name) : IO ModuleData := do
  let some index := env.getModuleIdx? module | throw (IO.userError s!"{module} is not loaded")
  return env.header.moduleData[index]!

/-- Two modules may declare one theorem, each with its own proof. Lean keeps one of them, and this keeps all. -/
def allDeclarations (env : Environment) : Declarations := Id.run do
  let mut declarations : Declarations := {}
  for module in env.header.moduleData do
    for declaration in module.constants do
      let earlier := declarations.getD declaration.name #[]
      declarations := declarations.insert declaration.name (earlier.push declaration)
  return declarations

/-- Follows every name that the theorem rests on. An unfinished proof shows as the axiom `sorryAx`. -/
def checkAxioms (declarations : Declarations) (theoremName : Name) : StateT NameSet IO Unit := do
  let mut pending := #[theoremName]
  while let some name := pending.back? do
    pending := pending.pop
    if (← get).contains name then continue
    modify (·.insert name)
    require (declarations.contains name) s!"{theoremName} rests on {name}, which no module declares"
    for declaration in declarations[name]! do
      require (!declaration.isAxiom || name ∈ leansAxioms) s!"{theoremName} rests on the axiom {name}"
      pending := pending ++ declaration.getUsedConstantsAsSet.toArray

/-- A reader of a file of statements must not have to read a proof file to know what it says. -/
def checkImports (env : Environment) (module : Name) (allowed : List Name) : IO Unit := do
  for imported in (← compiled env module).imports do
    require (imported.module ∈ allowed) s!"{module} imports {imported.module}"

/-- Each declaration of `proved` is a theorem whose type is a proposition of `stated`, and none is left out. -/
def checkTheorems (env : Environment) (stated proved : Name) : IO (Array Name) := do
  let propositions := (← compiled env stated).constants.filter (·.type.isProp) |>.map (·.name)
  let theorems := (← compiled env proved).constants
  require (!propositions.isEmpty) s!"{stated} states no proposition"
  for declaration in theorems do
    let isStated := propositions.any (declaration.type == .const · [])
    require declaration.isTheorem s!"{declaration.name} in {proved} is not a theorem"
    require isStated s!"{declaration.name} proves {declaration.type}, which is not a proposition of {stated}"
  for proposition in propositions do
    let isProved := theorems.any (·.type == .const proposition [])
    require isProved s!"{proposition} of {stated} has no theorem in {proved}"
  return theorems.map (·.name)

def audit : IO Unit := do
  -- Loading fails if two modules define one name. So a name that Statement defines means that definition everywhere.
  let modules := #[`Statement, `Order, `Meaning, `Theorems, `OrderTheorems, `MeaningTheorems]
  let env ← importModules (modules.map ({ module := · })) {} (loadExts := false)
  checkImports env `Statement [`Init]
  checkImports env `Order [`Init, `Statement]
  checkImports env `Meaning [`Init, `Statement]
  let mainTheorems ← checkTheorems env `Statement `Theorems
  let orderTheorems ← checkTheorems env `Order `OrderTheorems
  let meaningTheorems ← checkTheorems env `Meaning `MeaningTheorems
  let theorems := mainTheorems ++ orderTheorems ++ meaningTheorems
  (theorems.forM (checkAxioms (allDeclarations env))).run' {}
  for name in theorems do
    IO.println s!"  {name} : {(env.find? name).get!.type}"

def main : IO UInt32 := do
  try
    audit
    return 0
  catch error =>
    IO.eprintln s!"The audit fails: {error}"
    return 1
