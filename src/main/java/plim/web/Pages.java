package plim.web;

/** The routes of one feature. */
public interface Pages {
    void register(Router router);
}
