import { VotePage } from "@/features/meetings/byLink/VotePage";
import { BareShell } from "@/shell/BareShell";

export function LinkPage() {
  return (
    <BareShell>
      <VotePage />
    </BareShell>
  );
}
