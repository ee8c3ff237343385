/**
 * Names what a student did to get a wrong number, by computing the key again with one thing changed. Start at {@link
 * plim.problem.diagnosis.Diagnosis}. What to change is declared beside each function, as a {@link plim.language.Slip}.
 */
package plim.problem.diagnosis;
