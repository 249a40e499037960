# kbmag's automata, as automata of KBWeld over Alphabet(R), and what is counted with them.

DeclareOperation("EnumerateReducedWords", [IsKBMAGRewritingSystemRep, IsInt, IsInt]);

# Accepts the words with no left side of a rule in them. Determinizing the trie of the left sides,
# with loops at its root, gives the automaton of Aho and Corasick.
BindGlobal("KBWELD_KBMAGIrreducibles", function(R)
  local letters, places, trie, arrows, ends, rule, state, x, matcher, isMatch;
  letters := Alphabet(R);
  places := ListPerm(PermList(R!.order)^-1, Length(letters));
  trie := [[]];
  arrows := List([1 .. Length(letters)], x -> [1, x, 1]);
  ends := [];
  for rule in Rules(R) do
    state := 1;
    for x in places{LetterRepAssocWord(rule[1])} do
      if not IsBound(trie[state][x]) then
        Add(trie, []);
        trie[state][x] := Length(trie);
        Add(arrows, [state, x, Length(trie)]);
      fi;
      state := trie[state][x];
    od;
    Add(ends, state);
  od;
  matcher := DeterminizedWordAutomaton(WordAutomaton(
    rec(letters := letters, states := Length(trie), accepting := ends, arrows := arrows)));
  isMatch := BlistList([1 .. NrAutomatonStates(matcher)], AutomatonAcceptingStates(matcher));
  return MinimalWordAutomaton(WordAutomaton(rec(letters := letters, states := Length(isMatch),
    accepting := [1 .. Length(isMatch)],
    arrows := Filtered(AutomatonArrows(matcher), arrow -> not isMatch[arrow[3]]))));
end);

BindGlobal("KBWELD_KBMAGAutomaton", {R, aut} -> KBWELD_Automaton(aut!.handle, Alphabet(R), fail));

BindGlobal("KBWELD_KBMAGReducedWords", function(R)
  local rws, words;
  rws := KBWELD_KBMAGAnswering(R);
  if KBWELD_IsProved(rws) then
    return KBWELD_KBMAGAutomaton(R, NormalFormAcceptor(rws));
  fi;
  Info(InfoWarning, 1,
    "The system is not confluent: two irreducible words may be the same element.");
  words := KBWELD_KBMAGIrreducibles(R);
  if rws!.kind = "semigroup" then
    return DifferenceWordAutomaton(words, WordAutomatonOfWords(Alphabet(R), [[]]));
  fi;
  return words;
end);

BindGlobal("ReductionAutomaton", KBWELD_KBMAGReducedWords);

InstallOtherMethod(Size, [IsKBMAGRewritingSystemRep], R -> Size(KBWELD_KBMAGReducedWords(R)));

BindGlobal("GrowthFunction", R -> GrowthSeries(KBWELD_KBMAGReducedWords(R)));

InstallMethod(EnumerateReducedWords, [IsKBMAGRewritingSystemRep, IsInt, IsInt],
  function(R, min, max)
  local words;
  words := AutomatonWordsOfLength(KBWELD_KBMAGReducedWords(R), [min .. max]);
  return List(Set(words), word -> KBWELD_Respell(R!.answering!.spelling, word));
end);

BindGlobal("KBWELD_KBMAGAutomatic", function(R)
  if not IsBound(KBWELD_KBMAG(R)!.systems.automatic) then
    ErrorNoReturn("expected a system on which AutomaticStructure has succeeded");
  fi;
  return R!.systems.automatic;
end);

BindGlobal("WordAcceptor", R ->
  KBWELD_KBMAGAutomaton(R, NormalFormAcceptor(KBWELD_KBMAGAutomatic(R))));

BindGlobal("KBWELD_KBMAGDifferences", {R, aut} -> KBWELD_Automaton(aut!.handle, Alphabet(R),
  List(AutomatonStateLabels(aut), w -> ExternalWordToInternalWordOfRewritingSystem(R, w))));

BindGlobal("FirstWordDifferenceAutomaton",
  R -> KBWELD_KBMAGDifferences(R, RuleAutomaton(KBWELD_KBMAGAutomatic(R))));

BindGlobal("SecondWordDifferenceAutomaton",
  R -> KBWELD_KBMAGDifferences(R, WordDifferenceAutomaton(KBWELD_KBMAGAutomatic(R))));

# The product of deterministic automata. Each of its `states` is the list of the pairs
# [factor, state] that have not failed.
BindGlobal("KBWELD_KBMAGProduct", function(factors)
  local rows, i, arrow, states, numbers, numberOf, arrows, source, moves, label;
  rows := List(factors, aut -> List([1 .. NrAutomatonStates(aut)], state -> []));
  for i in [1 .. Length(factors)] do
    for arrow in AutomatonArrows(factors[i]) do
      Add(rows[i][arrow[1]], [arrow[2], [i, arrow[3]]]);
    od;
  od;
  states := [];
  numbers := SparseHashTable(state -> Sum(state, pair -> pair[1] * 7919 * pair[2] + pair[1]));
  numberOf := function(state)
    if LookupDictionary(numbers, state) = fail then
      Add(states, state);
      AddDictionary(numbers, state, Length(states));
    fi;
    return LookupDictionary(numbers, state);
  end;
  numberOf(List([1 .. Length(factors)], i -> [i, 1]));
  arrows := [];
  source := 0;
  while source < Length(states) do
    source := source + 1;
    moves := Concatenation(List(states[source], pair -> rows[pair[1]][pair[2]]));
    for label in Set(moves, move -> move[1]) do
      Add(arrows, [source, label, numberOf(List(Filtered(moves, move -> move[1] = label), Last))]);
    od;
  od;
  return rec(states := states, arrows := arrows);
end);

# A state is labelled with those of the empty word and the letters whose multipliers accept there.
# The multipliers are minimal, so no two states of their product can be merged.
BindGlobal("GeneralMultiplier", function(R)
  local rws, words, factors, product, ends, labels;
  rws := KBWELD_KBMAGAutomatic(R);
  words := Concatenation([One(R!.monoid)], Alphabet(R));
  factors := List(words,
    w -> MultiplierAutomaton(rws, InternalWordToExternalWordOfRewritingSystem(R, w)));
  product := KBWELD_KBMAGProduct(factors);
  ends := List(factors, aut -> Set(AutomatonAcceptingStates(aut)));
  labels := List(product.states,
    state -> List(Filtered(state, pair -> pair[2] in ends[pair[1]]), pair -> words[pair[1]]));
  labels{Positions(labels, [])} := List(Positions(labels, []), ReturnFail);
  return WordAutomaton(rec(letters := Alphabet(R), variables := 2, states := Length(labels),
    accepting := PositionsProperty(labels, IsList), arrows := product.arrows,
    stateLabels := labels));
end);
