package diamonddicing.gui;

/** Redraws the tour's pictures by following it. Its name keeps it out of the usual run. */
class TourPictures extends TourTest {
    @Override
    void illustrate(String name) {
        snapshot(Screenshots.IMAGES.resolve(name + ".png"));
    }
}
