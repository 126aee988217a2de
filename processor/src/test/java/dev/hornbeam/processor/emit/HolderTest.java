package dev.hornbeam.processor.emit;

import static com.google.common.truth.Truth.assertThat;

import com.palantir.javapoet.TypeSpec;
import org.junit.jupiter.api.Test;

final class HolderTest {
  private final Holder holder = new Holder("Things", "Some things.", name -> name);

  @Test
  void wordsAreSetInCapitals() {
    assertThat(holder.add("pathFromEdge", 0)).isEqualTo("Things.PATH_FROM_EDGE");
    assertThat(holder.add("Path by to, from", 1)).isEqualTo("Things.PATH_BY_TO_FROM");
    assertThat(holder.add("règle値", 2)).isEqualTo("Things.RÈGLE値");
    assertThat(holder.add("1.5", 3)).isEqualTo("Things.VALUE_1_5");
  }

  @Test
  void namesDifferAlsoForACompilerThatIgnoresSomeCharacters() {
    assertThat(holder.add("a", 0)).isEqualTo("Things.A");
    assertThat(holder.add("A", 1)).isEqualTo("Things.A_2");
    assertThat(holder.add("a" + Character.toString(0x200b), 2)).isEqualTo("Things.A_3");
    assertThat(holder.add("a_2", 3)).isEqualTo("Things.A_2_2");
  }

  @Test
  void aFullClassIsFollowedByAnother() {
    for (int i = 0; i < Holder.MOST_FIELDS; i++) {
      holder.add("thing", i);
    }
    assertThat(holder.add("last", 0)).isEqualTo("Things2.LAST");
    assertThat(holder.classes().stream().map(TypeSpec::name)).containsExactly("Things", "Things2");
  }
}
