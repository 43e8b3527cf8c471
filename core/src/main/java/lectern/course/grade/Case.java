package lectern.course.grade;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import lectern.source.InputFile;

/**
 * One run of a submission on a fresh machine. It earns its points if it meets every expectation, and none otherwise.
 *
 * @param startValues for each register, a number or a label, as text
 */
public record Case(
        String name,
        BigDecimal points,
        Parts parts,
        Map<String, String> startValues,
        byte[] input,
        Limits limits,
        List<Expectation> expectations) {

    /**
     * What the program is made of. Cases with equal parts share the work of loading it.
     *
     * @param wanted the files to take from a student's folder; none for all that are the machine's
     * @param teachers the files that are loaded after the student's: linked with them, or as opponents
     */
    public record Parts(List<String> wanted, List<InputFile> teachers) {}
}
