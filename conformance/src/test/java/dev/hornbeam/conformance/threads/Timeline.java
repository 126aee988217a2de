package dev.hornbeam.conformance.threads;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * An engine and the states of its commits, in order. A writer announces a state before it commits,
 * and confirms it afterwards. So a call may see any state from the last that was confirmed or seen
 * when it began, to the last that was announced when it ended.
 */
final class Timeline {
  final FreightEngine engine;
  private final List<State> states = new CopyOnWriteArrayList<>();
  private final AtomicInteger confirmed = new AtomicInteger();

  Timeline(FreightEngine engine, State first) {
    this.engine = engine;
    states.add(first);
  }

  int commits() {
    return states.size() - 1;
  }

  /** The state that the next commit starts from, if the caller is the one who may write. */
  State last() {
    return states.get(commits());
  }

  /** Returns the number to confirm. The caller must be the one who may write. */
  int announce(State next) {
    states.add(next);
    return commits();
  }

  void confirm(int commit) {
    confirmed.accumulateAndGet(commit, Math::max);
  }

  /** Asks a question, and throws unless some state of that time gives the same answer. */
  void check(Question question) {
    int from = begin();
    Answer answer = question.ask(engine);
    match(from, commits(), answer);
  }

  /** Precedes a call whose result is to be {@link #match matched}. */
  int begin() {
    return confirmed.get();
  }

  /** Returns the first state in a range of commits that fits an answer. */
  State match(int from, int to, Answer answer) {
    for (int commit = from; commit <= to; commit++) {
      if (answer.fits().test(states.get(commit))) {
        confirm(commit);
        return states.get(commit);
      }
    }
    throw new AssertionError(
        "%s gave %s, which fits none of the commits %d to %d; the first of them states %s"
            .formatted(answer.question(), answer.value(), from, to, states.get(from).stated));
  }
}
