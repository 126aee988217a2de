package dev.hornbeam.conformance.threads;

import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hornbeam.conformance.generator.Dice;
import dev.hornbeam.runtime.EngineTransaction;
import dev.hornbeam.runtime.ForbiddenStateException;
import java.util.ArrayList;
import java.util.List;

/** What one thread does to engines. Each method checks all that it sees. */
final class Actor {
  private final Choices choices;
  private final Dice dice;

  /** The engines of the round, which this adds its forks to. */
  private final List<Timeline> timelines;

  /** The forks that only this actor changes. */
  private final List<Timeline> forks = new ArrayList<>();

  Actor(Choices choices, List<Timeline> timelines) {
    this.choices = choices;
    this.dice = choices.dice();
    this.timelines = timelines;
  }

  void read(Timeline timeline) {
    timeline.check(choices.question());
  }

  void readOptimistically(Timeline timeline) {
    timeline.check(choices.optimisticQuestion());
  }

  /** Reads any engine of the round, though another thread may be changing it. */
  void readAny() {
    read(dice.pick(timelines));
  }

  /** Makes one call outside any transaction, so no other thread may be writing. */
  void writeAlone(Timeline timeline, Edit edit) {
    int commit = timeline.announce(edit.effect().apply(timeline.last()));
    edit.call().accept(timeline.engine);
    timeline.confirm(commit);
  }

  void write(Timeline timeline, boolean alone, boolean mayFork) {
    if (alone && dice.percent(40)) {
      writeAlone(timeline, choices.edit());
      return;
    }
    try (EngineTransaction transaction = EngineTransaction.begin(timeline.engine)) {
      State state = edit(timeline.engine, timeline.last(), mayFork);
      if (dice.between(0, 399) == 0) {
        choices.passage().call().accept(timeline.engine);
      }
      if (dice.percent(10)) {
        choices.forbidden().call().accept(timeline.engine);
        assertThrows(ForbiddenStateException.class, transaction::commit);
      } else if (dice.percent(80)) {
        // Preparing first narrows the time in which readers may see either state.
        if (dice.percent(70)) {
          transaction.prepare();
        }
        int commit = timeline.announce(state);
        transaction.commit();
        timeline.confirm(commit);
      }
    }
  }

  /** Edits in an open transaction, and returns its state. */
  private State edit(FreightEngine engine, State before, boolean mayFork) {
    State state = before;
    for (Edit edit : dice.several(1, 4, choices::edit)) {
      if (dice.percent(10)) {
        State outer = state;
        engine.whatIf(() -> edit(engine, outer, mayFork));
      }
      edit.call().accept(engine);
      state = edit.effect().apply(state);
      if (dice.percent(30)) {
        choices.question().ask(engine).require(state);
      }
      if (dice.percent(15)) {
        Turns.giveWay();
      }
      if (mayFork && dice.percent(3)) {
        adopt(engine.fork(), state);
      }
    }
    return state;
  }

  void whatIf(Timeline timeline) {
    List<Edit> edits = dice.several(0, 3, choices::edit);
    List<Question> questions = dice.several(1, 3, choices::question);
    timeline.check(
        engine -> {
          Answer answer =
              engine.whatIf(
                  () -> {
                    edits.forEach(edit -> edit.call().accept(engine));
                    return Choices.together(
                        questions.stream().map(question -> question.ask(engine)).toList());
                  });
          return new Answer(
              "in a whatIf, " + answer.question(),
              answer.value(),
              state -> answer.fits().test(after(edits, state)));
        });
  }

  private static State after(List<Edit> edits, State before) {
    State state = before;
    for (Edit edit : edits) {
      state = edit.effect().apply(state);
    }
    return state;
  }

  void fork(Timeline timeline) {
    int from = timeline.begin();
    FreightEngine fork = timeline.engine.fork();
    int to = timeline.commits();
    Turns.giveWay();
    adopt(fork, timeline.match(from, to, Choices.everything(fork)));
  }

  private void adopt(FreightEngine fork, State state) {
    Timeline timeline = new Timeline(fork, state);
    forks.add(timeline);
    timelines.add(timeline);
  }

  /** Changes, reads or forks one of this actor's forks, if it has any. */
  void tendFork() {
    if (!forks.isEmpty()) {
      Timeline timeline = dice.pick(forks);
      write(timeline, true, true);
      read(timeline);
      if (dice.percent(5)) {
        fork(timeline);
      }
    }
  }
}
