package org.coilmill.export;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ForkJoinTask;
import org.coilmill.engine.manifest.BuiltCoil;
import org.coilmill.geometry.Work;
import org.coilmill.spec.Refusal;

/** A build's files, written aside in a hidden folder. Closing clears that away, and so does Ctrl-C. */
final class Staging implements Output, AutoCloseable {
    private final Path folder;
    private final boolean folderIsNew;
    private final Swap swap;
    private final FileChannel lock;
    private final Thread onShutdown = new Thread(this::clear);
    private boolean cleared;

    private Staging(Path folder, boolean folderIsNew, FileChannel lock) {
        this.folder = folder;
        this.folderIsNew = folderIsNew;
        this.lock = lock;
        swap = new Swap(folder, folder.resolve(BuiltCoil.WORK));
    }

    /** It first puts back what a build that was killed had moved. */
    static Staging in(Path folder) throws IOException {
        boolean folderIsNew = !Files.isDirectory(folder);
        if (folderIsNew) {
            Files.createDirectories(folder);
        }
        Path work = Files.createDirectories(folder.resolve(BuiltCoil.WORK));
        FileChannel lock = FileChannel.open(work.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            if (!isOurs(lock)) {
                throw new Refusal(
                        folder.toString(), "another build is writing here. Wait for it, or choose another folder");
            }
            Staging staging = new Staging(folder, folderIsNew, lock);
            staging.swap.undo();
            for (String name : FileList.read(folder)) {
                Path inner = folder.resolve(name).resolveSibling(BuiltCoil.WORK);
                // A post of one coil of this rig may have been killed too.
                if (name.endsWith("/" + FileList.NAME) && Files.exists(inner)) {
                    in(requireNonNull(inner.getParent())).close();
                }
            }
            Files.createDirectories(staging.files());
            Runtime.getRuntime().addShutdownHook(staging.onShutdown);
            return staging;
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    private static boolean isOurs(FileChannel lock) {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        } catch (IOException unsupported) {
            // Some network file systems have no locks.
            return true;
        }
    }

    Path files() {
        return swap.fresh();
    }

    @Override
    public synchronized OutputStream open(String path) throws IOException {
        Work.checkpoint();
        requireOpen();
        if (!FileList.isPlain(path)) {
            throw new IllegalArgumentException("an exporter may not write " + path);
        }
        Path file = files().resolve(path);
        Files.createDirectories(file.getParent());
        if (Files.exists(file) || path.equals(FileList.NAME)) {
            throw new Refusal(
                    path, "two exporters write this file. Give yours another name, and name each plugin once");
        }
        return Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
    }

    /** Lists the files and puts them on the disk, while a check of them runs. If that passes, they replace the earlier ones. */
    void commit(Runnable check) throws IOException {
        ForkJoinTask<?> sealing = ForkJoinTask.adapt(this::seal).fork();
        try {
            check.run();
        } finally {
            sealing.quietlyJoin();
        }
        sealing.join();
        Work.checkpoint();
        swapIn();
    }

    private synchronized void seal() {
        try {
            requireOpen();
            FileList.write(files());
            swap.force();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Ctrl-C waits for this. */
    private synchronized void swapIn() throws IOException {
        requireOpen();
        swap.run();
    }

    private void requireOpen() throws IOException {
        if (cleared) {
            throw new IOException("the build was stopped");
        }
    }

    /** What cannot be tidied away is no error: the next build here clears it. */
    private synchronized void clear() {
        if (cleared) {
            return;
        }
        cleared = true;
        Path work = folder.resolve(BuiltCoil.WORK);
        try {
            // NFS keeps a file that is deleted while it is open, and so its folder.
            try (lock) {
                swap.undo();
            }
            Files.delete(work.resolve("lock"));
        } catch (IOException | UncheckedIOException e) {
            return;
        }
        if (Swap.deleteIfEmpty(work) && folderIsNew) {
            Swap.deleteIfEmpty(folder);
        }
    }

    @Override
    public void close() {
        clear();
        try {
            Runtime.getRuntime().removeShutdownHook(onShutdown);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running already, and finds nothing left to do.
        }
    }
}
