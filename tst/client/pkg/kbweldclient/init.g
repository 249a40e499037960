# The generators of the fp group G that are central, or fail if a minute does not tell.
DeclareGlobalFunction("CentralGeneratorsOfFpGroup");
