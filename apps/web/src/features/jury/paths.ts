// People share these links, so they never change.
export const JURIES_PATH = "/juries/";
export const NEW_JURY_PATH = "/juries/new/";

/** Juries have no place of their own in the navigation. They stand under the escrow's. */
export const SECTION_PATH = "/agreements/";
