package epaper.tool.picture.pixels;

/** Says what is wrong with a picture, in words that follow the file's name. */
public final class UnusablePictureException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean damage;

    public UnusablePictureException(String predicate) {
        this(predicate, false);
    }

    private UnusablePictureException(String predicate, boolean damage) {
        super(predicate);
        this.damage = damage;
    }

    /** Returns whether the fault lies in the file, and not in a limit. */
    public boolean isDamage() {
        return damage;
    }

    public static UnusablePictureException damaged(Format format, String detail) {
        return damaged(format.title() + " (" + detail + "); copy or export it again");
    }

    /** Takes the kind of file and what to do about it. */
    public static UnusablePictureException damaged(String kindAndAdvice) {
        return new UnusablePictureException("is a damaged " + kindAndAdvice, true);
    }

    /** Returns a piece of a file at a length that suits a message. */
    public static String shortened(String text) {
        return text.length() > 80 ? text.substring(0, 80) + "..." : text;
    }

    public static UnusablePictureException svgBeyond(String limit) {
        return new UnusablePictureException("is an SVG beyond the limit of " + limit + "; export it as PNG");
    }

    public static UnusablePictureException cutShort(Format format) {
        return damaged(format, "it is cut short");
    }

    public static UnusablePictureException lostData(Format format) {
        return damaged(format, "part of its data is missing or wrong");
    }
}
