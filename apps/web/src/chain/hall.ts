import type { Hall } from "@guildhall/sdk";
import { createContext, use } from "react";

export const HallContext = createContext<Hall | undefined>(undefined);

export function useHall(): Hall {
  const hall = use(HallContext);
  if (!hall) throw new Error("useHall was called before guildhall.json had loaded.");
  return hall;
}
