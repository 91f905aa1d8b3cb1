import { type Agenda, questionRule } from "@guildhall/sdk/meetings";
import { UserText, UserWords } from "@/ui/UserText";
import { Words } from "@/ui/Words";

/** The agenda, for someone who has no paper before them. */
export function QuestionList({ agenda }: { agenda: Agenda }) {
  return (
    <ol className="list-decimal space-y-4 pl-6 wrap-anywhere marker:font-semibold">
      {[...agenda.questions.entries()].map(([position, question]) => (
        <li key={position} className="space-y-1">
          <p className="font-semibold">
            <UserWords text={question.title} />
          </p>
          {question.text && <UserText text={question.text} />}
          <p className="text-sm text-muted">
            <Words of={questionRule(question)} />
          </p>
          {"options" in question && (
            <ul className="list-disc pl-4 marker:text-edge">
              {[...question.options.entries()].map(([place, option]) => (
                <li key={place}>
                  <UserWords text={option} />
                </li>
              ))}
            </ul>
          )}
        </li>
      ))}
    </ol>
  );
}
