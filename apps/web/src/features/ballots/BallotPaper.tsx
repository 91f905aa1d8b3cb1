import { lazy, Suspense } from "react";

const PaperById = lazy(() => import("./vote/PaperById").then((module) => ({ default: module.PaperById })));

/** The viewer's paper in a ballot, for another feature's page. Its code loads only when it is shown. */
export function BallotPaper({ id }: { id: bigint }) {
  return (
    <Suspense>
      <PaperById id={id} />
    </Suspense>
  );
}
