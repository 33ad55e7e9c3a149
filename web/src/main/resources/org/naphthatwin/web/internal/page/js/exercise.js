// The trainee's briefing, the state of the goals, and the result.

import { besideHeading, el, panel, redrawing, setText } from "./dom.js";
import { elapsed, withSymbols, words } from "./format.js";

const MARKS = { open: "○", met: "✓", missed: "✕" };

const goal = ([state, text, rule]) =>
  el("li", { class: state }, el("span", { role: "img", "aria-label": state }, MARKS[state]), el("span", {}, text, el("small", {}, withSymbols(rule))));

export function mountExercise(table) {
  const state = table.point("Exercise.State");
  if (!state) return;
  const [left, body] = [el("span", { class: "reading" }), el("div")];
  besideHeading("exercise", left);
  panel("exercise", body);
  const draw = redrawing(body, ({ phase, title, briefing, goals, score }) =>
    phase === "none"
      ? el("p", { class: "note" }, "Free play: the plant runs with no goals until an instructor starts a scenario.")
      : [
          phase !== "running" &&
            el(
              "p",
              { class: `verdict ${phase}`, role: "status" },
              el("strong", {}, `${words(phase)}: ${score} of 100`),
              el("a", { href: "api/debrief", target: "_blank" }, "Open the debrief"),
            ),
          title && el("h3", {}, title),
          el("p", {}, briefing),
          el("ul", { class: "goals" }, goals.map(goal)),
        ],
  );
  table.watch(() => {
    setText(left, state.value === "running" ? `${elapsed(table.point("Exercise.TimeLeft").value)} left` : "");
    draw({
      phase: state.value,
      title: table.point("Simulator.ScenarioTitle")?.value,
      briefing: table.point("Exercise.Briefing").value,
      goals: table.rows("Exercise.Goals"),
      score: table.point("Exercise.Score").value,
    });
  });
}
