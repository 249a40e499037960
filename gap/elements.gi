# The elements of a solved group, monoid or semigroup. Those made before it was solved have their
# old types, so each method here applies to all fp elements, and passes on for the unsolved.

BindGlobal("KBWELD_CompareElements", {rws, x, y} ->
  KBWELD_Compare(rws!.handle, rws!.spelling, UnderlyingElement(x), UnderlyingElement(y)));

BindGlobal("KBWELD_NormalFormFunction",
  rws -> (word -> KBWELD_ReduceInSource(rws!.handle, rws!.spelling, word)));

# SetReducedMultiplication sets this component.
BindGlobal("KBWELD_ReducesProducts", family -> IsBound(family!.reduce) and family!.reduce = true);

# For groups the library has hooks in the family; see KBWELD_AttachSystem.
Perform([IsElementOfFpMonoid, IsElementOfFpSemigroup], function(filter)
  InstallMethod(\=, "for solved elements", IsIdenticalObj, [filter, filter], 1, function(x, y)
    if not KBWELD_IsSolved(FamilyObj(x)) then
      TryNextMethod();
    fi;
    return KBWELD_CompareElements(FamilyObj(x)!.kbweldSystem, x, y) = 0;
  end);

  InstallMethod(\<, "for solved elements", IsIdenticalObj, [filter, filter], 1, function(x, y)
    if not KBWELD_IsSolved(FamilyObj(x)) or not FamilyObj(x)!.kbweldOrders then
      TryNextMethod();
    fi;
    return KBWELD_CompareElements(FamilyObj(x)!.kbweldSystem, x, y) < 0;
  end);
end);

InstallOtherMethod(FpElementNFFunction, "for a solved monoid",
  [KBWELD_IsSolved and IsElementOfFpMonoidFamily],
  family -> KBWELD_NormalFormFunction(family!.kbweldSystem));

InstallMethod(\*, "for solved elements", IsIdenticalObj, [IsElementOfFpMonoid, IsElementOfFpMonoid],
    1, function(x, y)
  local family;
  family := FamilyObj(x);
  if not KBWELD_IsSolved(family) or not KBWELD_ReducesProducts(family) then
    TryNextMethod();
  fi;
  return ElementOfFpMonoid(family,
    FpElementNFFunction(family)(UnderlyingElement(x) * UnderlyingElement(y)));
end);

# A power that would be longer than this is reduced, whether or not products are.
BindGlobal("KBWELD_LongestPlainPower", 1000);

Perform([IsElementOfFpGroup, IsElementOfFpMonoid, IsElementOfFpSemigroup], function(filter)
  InstallMethod(\^, "for a solved element", [filter, IsInt], 100, function(x, n)
    local rws, word;
    if not KBWELD_IsSolved(FamilyObj(x)) or n = 0 or (n < 0 and not IsElementOfFpGroup(x)) then
      TryNextMethod();
    fi;
    rws := FamilyObj(x)!.kbweldSystem;
    word := UnderlyingElement(x);
    if not KBWELD_ReducesProducts(FamilyObj(x))
        and Length(word) * AbsInt(n) <= KBWELD_LongestPlainPower then
      TryNextMethod();
    elif n < 0 then
      word := word^-1;
    fi;
    return KBWELD_Element(rws, KBWELD_Power(rws!.handle, rws!.spelling, word, AbsInt(n)));
  end);

  InstallMethod(SparseIntKey, "for a solved element", [IsObject, filter], 1, function(domain, x)
    local rws;
    if not KBWELD_IsSolved(FamilyObj(x)) then
      TryNextMethod();
    fi;
    rws := FamilyObj(x)!.kbweldSystem;
    return y -> KBWELD_Hash(rws!.handle, rws!.spelling, UnderlyingElement(y));
  end);
end);

BindGlobal("KBWELD_ExponentSums", function(word, rank)
  local sums, syllables, i;
  sums := ListWithIdenticalEntries(rank, 0);
  syllables := ExtRepOfObj(word);
  for i in [1, 3 .. Length(syllables) - 1] do
    sums[syllables[i]] := sums[syllables[i]] + syllables[i + 1];
  od;
  return sums;
end);

# Whether some homomorphism to the rationals does not kill the element x of G.
BindGlobal("KBWELD_IsInfiniteInAbelianization", function(G, x)
  local rank, rows, sums;
  rank := Length(GeneratorsOfGroup(G));
  if not IsBound(G!.kbweldRationalCharacters) then
    rows := Set(RelatorsOfFpGroup(G), relator -> KBWELD_ExponentSums(relator, rank));
    AddSet(rows, ListWithIdenticalEntries(rank, 0));
    G!.kbweldRationalCharacters := NullspaceMat(TransposedMat(rows));
  fi;
  sums := KBWELD_ExponentSums(UnderlyingElement(x), rank);
  return ForAny(G!.kbweldRationalCharacters, character -> character * sums <> 0);
end);

# In a finite group the order divides the size, and powers are quick.
BindGlobal("KBWELD_OrderFromSize", function(rws, word, size)
  local order, p;
  order := size;
  for p in Factors(size) do
    if IsOne(KBWELD_Power(rws!.handle, rws!.spelling, word, order / p)) then
      order := order / p;
    fi;
  od;
  return order;
end);

InstallOtherMethod(Order, "for a solved element, with limits", [IsElementOfFpGroup, IsRecord],
    function(x, opts)
  local rws, search, order, G;
  opts := KBWELD_CheckOptions(opts, KBWELD_LimitOptions);
  if not KBWELD_IsSolved(FamilyObj(x)) then
    ErrorNoReturn("expected an element of a solved group; see SolveWordProblem");
  fi;
  rws := FamilyObj(x)!.kbweldSystem;
  G := rws!.source;
  search := work -> KBWELD_Order(rws!.handle, rws!.spelling, UnderlyingElement(x), work, opts);
  order := search(10^6);
  if order <> false then
    return order;
  elif IsFinite(G) then
    return KBWELD_OrderFromSize(rws, UnderlyingElement(x), Size(G));
  elif KBWELD_IsInfiniteInAbelianization(G, x) then
    return infinity;
  fi;
  return search(infinity);
end);

InstallMethod(Order, "for a solved element", [IsElementOfFpGroup], 1, function(x)
  local order;
  if not KBWELD_IsSolved(FamilyObj(x)) then
    TryNextMethod();
  fi;
  order := Order(x, rec());
  if order = fail then
    ErrorNoReturn("the search for the order ran out of memory");
  fi;
  return order;
end);
