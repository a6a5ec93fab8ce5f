package rawsmith.parser.checks;

/** Something that looks for one kind of mistake. A check keeps no state, and may run on several threads at once. */
public sealed interface Check permits FileCheck, ObjectCheck, WorkspaceCheck {}
