package induct.tla;

import induct.tla.ModuleFinder.Origin;
import tla2sany.semantic.ModuleNode;
import tla2sany.st.TreeNode;

/**
 * A module that SANY has parsed and analysed.
 *
 * @param tree its syntax, with the proofs
 * @param node its meaning, without them
 */
record ParsedModule(String name, Origin origin, TreeNode tree, ModuleNode node) {}
