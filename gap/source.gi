BindGlobal("KBWELD_IsFree", G -> IsAssocWordCollection(G));

BindGlobal("KBWELD_Kinds", MakeImmutable(rec(
  group := rec(
    newFree := FreeGroup,
    quotient := {free, relations} -> free / List(relations, pair -> pair[1] / pair[2]),
    free := G -> FreeGroupOfFpGroup(G),
    relations := G -> List(RelatorsOfFpGroup(G), relator -> [relator, One(relator)]),
    generators := GeneratorsOfGroup,
    element := ElementOfFpGroup),
  monoid := rec(
    newFree := FreeMonoid,
    quotient := FactorFreeMonoidByRelations,
    free := function(M)
      if KBWELD_IsFree(M) then
        return M;
      fi;
      return FreeMonoidOfFpMonoid(M);
    end,
    relations := function(M)
      if KBWELD_IsFree(M) then
        return [];
      fi;
      return RelationsOfFpMonoid(M);
    end,
    generators := GeneratorsOfMonoid,
    element := ElementOfFpMonoid),
  semigroup := rec(
    newFree := FreeSemigroup,
    quotient := FactorFreeSemigroupByRelations,
    free := function(S)
      if KBWELD_IsFree(S) then
        return S;
      fi;
      return FreeSemigroupOfFpSemigroup(S);
    end,
    relations := function(S)
      if KBWELD_IsFree(S) then
        return [];
      fi;
      return RelationsOfFpSemigroup(S);
    end,
    generators := GeneratorsOfSemigroup,
    element := ElementOfFpSemigroup))));

InstallGlobalFunction(KBWELD_FreeObject, function(word)
  local family;
  family := FamilyObj(word);
  if IsAssocWordWithInverse(word) then
    return CollectionsFamily(family)!.wholeGroup;
  elif IsBound(family!.freeMonoid) then
    return family!.freeMonoid;
  elif IsBound(family!.freeSemigroup) then
    return family!.freeSemigroup;
  fi;
  KBWELD_Expected("a word of a free group, monoid or semigroup", word);
end);

InstallGlobalFunction(KBWELD_Kind, function(G)
  local kind;
  if IsSubgroupFpGroup(G) and IsGroupOfFamily(G) then
    kind := "group";
  elif IsMonoid(G) and IsElementOfFpMonoidCollection(G) and IsFpMonoid(G) then
    kind := "monoid";
  elif IsSemigroup(G) and IsElementOfFpSemigroupCollection(G) and IsFpSemigroup(G) then
    kind := "semigroup";
  elif IsMonoid(G) and KBWELD_IsFree(G) and IsIdenticalObj(G, KBWELD_FreeObject(One(G))) then
    kind := "monoid";
  elif IsSemigroup(G) and KBWELD_IsFree(G)
      and IsIdenticalObj(G, KBWELD_FreeObject(Representative(G))) then
    kind := "semigroup";
  elif IsGroup(G) then
    KBWELD_Expected("a finitely presented group (IsomorphismFpGroup makes one)", G);
  else
    KBWELD_Expected("a finitely presented group, monoid or semigroup", G);
  fi;
  if not IsFinite(ElementsFamily(FamilyObj(KBWELD_Kinds.(kind).free(G)))!.names) then
    KBWELD_Expected("finitely many generators", G);
  fi;
  return kind;
end);

InstallGlobalFunction(KBWELD_WordsFamily,
  G -> ElementsFamily(FamilyObj(KBWELD_Kinds.(KBWELD_Kind(G)).free(G))));

InstallGlobalFunction(KBWELD_FreeWord, function(G, w)
  if IsIdenticalObj(FamilyObj(w), ElementsFamily(FamilyObj(G))) and not IsAssocWord(w) then
    return UnderlyingElement(w);
  elif IsIdenticalObj(FamilyObj(w), KBWELD_WordsFamily(G)) then
    return w;
  elif IsMultiplicativeElement(w) and not IsCyclotomic(w) then
    ErrorNoReturn("expected an element of the system's ", KBWELD_Kind(G),
      " or a word in its free generators, found an element of something else");
  fi;
  KBWELD_Expected("an element or a word in the free generators", w);
end);

InstallGlobalFunction(KBWELD_SourceCodes, function(G, relations, given)
  local present, pair, square, codes, code;
  if KBWELD_Kind(G) <> "group" then
    return ShallowCopy(given);
  fi;
  present := Set(given);
  for pair in relations do
    if Length(pair[1]) + Length(pair[2]) = 2 then
      square := LetterRepAssocWord(pair[1] / pair[2]);
      if Length(square) = 2 and square[1] = square[2] then
        UniteSet(present, [square[1], -square[1]]);
      fi;
    fi;
  od;
  codes := [];
  for code in given do
    Add(codes, code);
    if not -code in present then
      Add(codes, -code);
    fi;
  od;
  return codes;
end);

InstallGlobalFunction(KBWELD_SourceRecord, function(G, relations, codes)
  local spelling, inverse;
  spelling := KBWELD_Spelling(KBWELD_WordsFamily(G), codes, KBWELD_Kind(G) = "group");
  inverse := List(codes, code -> KBWELD_LetterOfCode(spelling, -code));
  return rec(spelling := spelling, inverse := inverse, relations := List(relations, PlainListCopy));
end);
