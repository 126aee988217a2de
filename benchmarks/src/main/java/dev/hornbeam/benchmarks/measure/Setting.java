package dev.hornbeam.benchmarks.measure;

import dev.hornbeam.benchmarks.peer.Contender;
import dev.hornbeam.benchmarks.peer.Run;
import dev.hornbeam.benchmarks.peer.Souffle;
import dev.hornbeam.benchmarks.workload.FactFolders;
import dev.hornbeam.benchmarks.workload.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What one run measures with: its size, its peers and its files. */
public final class Setting {
  private final Path work;
  private final boolean toy;
  private final boolean peers;
  private final Optional<Path> galen;
  private final FactFolders folders;
  private final Set<String> missed = new HashSet<>();

  /**
   * Describes a run.
   *
   * @param work the folder for generated facts and peers' binaries
   * @param toy whether to use sizes that only check results
   * @param peers whether to run other engines
   * @param galen the folder of Galen's published files
   */
  public Setting(Path work, boolean toy, boolean peers, Optional<Path> galen) throws IOException {
    this.work = Files.createDirectories(work).toAbsolutePath();
    this.toy = toy;
    this.peers = peers;
    this.galen = galen;
    this.folders = new FactFolders(this.work, toy);
  }

  Path work() {
    return work;
  }

  boolean isToy() {
    return toy;
  }

  boolean hasPeers() {
    return peers;
  }

  FactFolders folders() {
    return folders;
  }

  /** The wanted peers, or none if only Hornbeam is measured. */
  List<Contender> peers(Contender... wanted) {
    return peers ? List.of(wanted) : List.of();
  }

  boolean has(String command) {
    return peers && present(Run.isInstalled(command), command + " is not on the PATH");
  }

  Optional<Souffle> souffle() {
    return has("souffle") ? Optional.of(new Souffle(work, !toy)) : Optional.empty();
  }

  boolean has(Workload workload) {
    return workload != Workload.GALEN || toy || present(galen.isPresent(), "--galen is not given");
  }

  Path facts(Workload workload) throws IOException {
    return workload == Workload.GALEN && !toy
        ? folders.galen(galen.orElseThrow())
        : folders.generated(workload, workload.scale());
  }

  private boolean present(boolean present, String otherwise) {
    if (!present && missed.add(otherwise)) {
      System.err.println("Skipping what needs it: " + otherwise);
    }
    return present;
  }
}
