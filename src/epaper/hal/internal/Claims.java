package epaper.hal.internal;

/**
 * Notes which parts of a board have found a user since the program started. A static field could not, because in a
 * simulator those outlast Standby.
 */
public interface Claims {
    int RETAINED_MEMORY = 1;
    int BACKUP_RAM = 2;

    /** Takes a part until the next start. Returns false if it was taken already. */
    boolean claim(int part);
}
