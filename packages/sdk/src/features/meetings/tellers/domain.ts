export const TELLERS_DOMAIN = { name: "Guildhall Tellers", version: "1" } as const;
