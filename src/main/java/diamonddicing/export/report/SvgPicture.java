package diamonddicing.export.report;

/** A drawing of the diamond within its cube. */
interface SvgPicture {
    String svg();

    /** How to read it. */
    String caption();
}
