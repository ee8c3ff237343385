package plim.course.accounts;

/**
 * What the operator chose when the server last started.
 *
 * @param mail whether the server sends mail, and so verifies addresses
 * @param passwords whether anyone may sign in with a password
 * @param staffNeedSecondFactor whether a password alone is too little for staff
 */
public record SignInRules(boolean mail, boolean passwords, boolean staffNeedSecondFactor) {
    public static final SignInRules DEFAULT = new SignInRules(false, true, false);
}
