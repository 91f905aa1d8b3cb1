// Parts that several patterns share. Each is written into its patterns, so a translator sees only whole sentences.

/** Takes `splitValues`. */
export const GOES =
  "{payees, plural, =0 {no money moves} =1 {{amount} goes to {payee}} other {{amount} goes to {payee} and {rest} to {another}}}";

/** Takes `splitValues`. */
export const GOES_BACK =
  "{payees, plural, =0 {no money moves} =1 {{amount} goes back to {payee}} other {{amount} goes back to {payee} and {rest} to {another}}}";

export const PUBLIC = "is public and permanent. Anyone can read it, and nobody can remove it.";
