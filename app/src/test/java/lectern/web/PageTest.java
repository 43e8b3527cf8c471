package lectern.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page in a real browser, used as a student would. */
class PageTest {
    private static final int PATIENCE_MS = 30_000;

    private static Chromium chromium;

    @TempDir
    Path folder;

    private final List<String> complaints = new ArrayList<>();
    private BrowserContext window;
    private Workbench workbench;
    private Page page;

    @BeforeEach
    void openWindow() {
        Chromium.require();
        if (chromium == null) {
            chromium = new Chromium();
        }
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MS);
        window = chromium.browser.newContext();
        window.onWebError(error -> complaints.add(error.error()));
        window.onConsoleMessage(message -> complaints.add(message.text()));
        window.onRequest(request -> {
            if (!request.url().startsWith("http://127.0.0.1:")) {
                complaints.add("a request for " + request.url());
            }
        });
    }

    /** No test may leave a script error, a breach of the security policy or a request to the network behind. */
    @AfterEach
    void closeWindow() {
        if (window != null) {
            window.close();
            workbench.close();
            Assertions.assertThat(complaints).allMatch(text -> text.startsWith("Failed to load resource"));
        }
    }

    @AfterAll
    static void closeBrowser() {
        if (chromium != null) {
            chromium.close();
        }
    }

    private void start(String fragment, NamedFiles... files) throws IOException {
        workbench = new Workbench(0, List.of(files), Optional.empty(), folder.resolve("state"));
        openTab(workbench.address() + fragment);
    }

    private void startWith(String machine, String name, String text) throws IOException {
        start("", NamedFilesTest.named(machine, Files.writeString(folder.resolve(name), text)));
    }

    private void openTab(String address) {
        page = window.newPage();
        page.navigate(address);
        assertThat(at("#status")).hasText(Pattern.compile("Ready|error|Ended"));
    }

    private Locator at(String selector) {
        return page.locator(selector);
    }

    private Locator button(String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    private Locator register(String name) {
        return at("#registers [aria-label^='" + name + " =']");
    }

    private void press(String... keys) {
        List.of(keys).forEach(page.keyboard()::press);
    }

    private void typeAtEnd(String text) {
        at("#editor .ace_scroller").click();
        press("Control+End");
        page.keyboard().type(text);
    }

    @Test
    void writeGetAnErrorFixItBreakAndStepBack() throws IOException {
        start("#origin=new:ulm");
        typeAtEnd(" ldzwq 5, %4\naddq 2, %4, %4\nhalt %4\n");
        press("ArrowUp", "ArrowUp", "ArrowRight", "Delete");
        assertThat(at("#problems")).containsText("untitled.s:2");
        assertThat(at("#problems")).containsText("unknown instruction 'adq'");
        assertThat(at(".gutter-error")).hasText("2");

        page.keyboard().type("d");
        assertThat(at("#status")).hasText("Ready");
        assertThat(at(".mark-error")).hasCount(0);
        assertThat(at("#manual h3").first()).containsText("addq");
        assertThat(at("#listing")).containsText("38 02 04 04");

        at(".ace_gutter-cell").getByText("3").click();
        button("Run").click();
        assertThat(at("#status")).hasText("At a breakpoint");
        assertThat(at(".gutter-next")).hasText("3");
        assertThat(register("%4")).hasText("7");

        press("Shift+F10");
        assertThat(register("%4")).hasText("5");
        assertThat(register("%4")).containsClass("changed");
        assertThat(at("#encoding .bits")).hasText(new String[] {"00111000", "00000010", "00000100", "00000100"});
    }

    @Test
    void aClickOnAValueGoesToTheStepThatWroteIt() throws IOException {
        startWith("grasm", "a.grasm", "nop\nset r1 255\nnop\nnop\nstop\n");
        at("#slider").fill("4");
        assertThat(register("r1")).hasText("0xff");
        button("Dec").click();
        assertThat(register("r1")).hasText("255");
        register("r1").click();
        assertThat(at("#status")).hasText("Line 2 wrote r1");
        assertThat(at("#step")).hasValue("2");
    }

    @Test
    void theKeysStepOverOutAndBackAndSetAValue() throws IOException {
        startWith(
                "x2017",
                "a.asm",
                "FUNC LABEL 0\nCAL VAL 1\nCAL VAL 1\nPRINT REG 0\nRET\nFUNC LABEL 1\nNOT REG 0\nRET\n");
        press("F7");
        assertThat(at(".gutter-next")).hasText("3");
        press("F10");
        assertThat(at(".frame")).hasCount(2);
        press("Shift+F7");
        assertThat(at(".gutter-next")).hasText("4");
        at("#registers").focus();
        press("ArrowDown", "F2");
        page.keyboard().type("42\n");
        assertThat(register("r0")).hasText("0x2a");
        press("F8");
        assertThat(at("#output")).hasText("42");
        press("Shift+F8");
        assertThat(at("#status")).hasText("Ready");
    }

    @Test
    void aDraftCanBeRenamedDeletedAndHadBack() throws IOException {
        start("#origin=new:susan");
        typeAtEnd("PRINTR");
        button("Rename this file").click();
        page.keyboard().type("homework\n");
        press("Control+o");
        button("Delete the draft of homework.susan").click();
        assertThat(button("Undo")).isFocused();
        Drafts drafts = new Drafts(folder.resolve("state/drafts"));
        Assertions.assertThat(drafts.all()).isEmpty();
        button("Undo").click();
        assertThat(button("Delete the draft of homework.susan")).isVisible();
        Assertions.assertThat(drafts.all()).hasSize(1);
    }

    @Test
    void completionComesFromTheTableAndBreakpointsMoveWithTheirLines() throws IOException {
        startWith("grasm", "a.grasm", "stop\n");
        at("#editor .ace_scroller").click();
        press("Control+Home", "F9", "Enter", "ArrowUp");
        page.keyboard().type("xc");
        assertThat(at(".ace_autocomplete")).containsText("xchg");
        press("Tab");
        page.keyboard().type(" r1");
        press("F8");
        assertThat(at("#status")).hasText("At a breakpoint");
        assertThat(at(".ace_breakpoint")).hasText("2");
    }

    @Test
    void whatIsTypedAfterCtrlFGoesToTheSearchBox() throws IOException {
        startWith("grasm", "a.grasm", "nop\nstop\n");
        typeAtEnd("");
        press("Control+f");
        page.keyboard().type("stop");
        assertThat(at(".ace_search_field").first()).hasValue("stop");
        assertThat(at("#kept")).hasText("Saved");
    }

    @Test
    void anEditOfTheIsaReassemblesTheProgram() throws IOException {
        startWith("ulm", "a.s", " ldzwq 21, %4\n twice %4\n halt %4\n");
        assertThat(at("#problems")).containsText("'twice'");
        at("#tabs").getByText(".isa").click();
        typeAtEnd("");
        page.keyboard()
                .insertText("\nONE (OP u 8) (r u 8)\n0xEE ONE\n: twice %r\n    ulm_setReg(2 * ulm_regVal(r), r);\n");
        assertThat(at("#status")).hasText("Ready");
        press("F8");
        assertThat(at("#status")).hasText("Ended with status 42");
    }

    @Test
    void anEndlessPrinterCanBePaused() throws IOException {
        startWith("ulm", "a.s", "loop: putc 'y'\n putc 10\n jmp loop\n");
        button("Run").click();
        assertThat(at("#output")).containsText("earlier bytes not shown");
        button("Pause").click();
        assertThat(at("#status")).hasText("Paused");
        long step = Long.parseLong(at("#step").inputValue().replace(",", ""));
        press("F10");
        assertThat(at("#step")).hasValue(String.format(Locale.ENGLISH, "%,d", step + 1));
    }

    @Test
    void namesSourceInputAndOutputStayText() throws IOException {
        String markup = "<img src=x><b id=markup>";
        startWith("ulm", markup + ".s", "loop: getc %4\n putc %4\n jmp loop # " + markup + "\n");
        press("F8");
        assertThat(at("#input")).isFocused();
        page.keyboard().type(markup + "\n");
        assertThat(at("#output .output")).hasText(markup);
        typeAtEnd("\"" + markup);
        assertThat(at("#problems")).containsText(markup + ".s:4");
        press("Control+o");
        assertThat(at("#choices")).containsText(markup);
        assertThat(at("#markup, img[src=x]")).hasCount(0);
    }

    @Test
    void aBattleIsWatchedToItsEndAndWoundBack() throws IOException {
        Path sitter = Files.writeString(folder.resolve("sitter.asm"), "JMP $0\n");
        Path bomber = Files.writeString(folder.resolve("bomber.asm"), "MOV $15 #3\nADD $4 @2\nJMP $-2\n.word 4\n");
        start("", NamedFilesTest.named("corewar", sitter, bomber));
        String picture = "canvas => canvas.toDataURL()";
        Object atStart = at("#arena").evaluate(picture);
        at("#speed").fill("10");
        button("Run").click();
        assertThat(at("#status")).hasText("bomber wins");
        assertThat(at("#output")).hasText("WINNER = 1");
        assertThat(at("#players b")).hasText(new String[] {"0", "1"});
        assertThat(at("#chart polyline")).hasCount(2);
        Assertions.assertThat(at("#arena").evaluate(picture)).isNotEqualTo(atStart);
        at("#slider").fill("0");
        assertThat(at("#players b")).hasText(new String[] {"1", "1"});
    }

    @Test
    void workSurvivesAReloadAndARestart() throws IOException {
        start("");
        press("Control+o");
        at("#filter").fill("grasm factorial");
        press("Enter");
        assertThat(at("#title")).hasText("factorial.grasm");
        button("Light or dark").click();
        typeAtEnd("# my own words");
        page.reload();
        typeAtEnd("");
        assertThat(at("#editor")).containsText("# my own words");

        page.close();
        workbench.close();
        start("");
        typeAtEnd("");
        assertThat(at("#editor")).containsText("# my own words");
        assertThat(at("html")).hasAttribute("data-theme", "dark");
    }

    @Test
    void twoTabsOnOneDraftBothKeepTheirWork() throws IOException {
        start("#origin=new:grasm");
        typeAtEnd("#");
        assertThat(at("#kept")).hasText("Draft kept");
        Page first = page;
        openTab(first.url());
        typeAtEnd(" second");
        assertThat(at("#kept")).hasText("Draft kept");
        page = first;
        typeAtEnd(" first");
        assertThat(at("#notices")).containsText("goes on as a copy");
        assertThat(at("#kept")).hasText("Draft kept");
        Assertions.assertThat(new Drafts(folder.resolve("state/drafts")).all())
                .extracting(draft -> draft.project().documents().getFirst().text())
                .containsExactlyInAnyOrder("# first", "# second");
    }

    @Test
    void aFileChangedOnDiskIsOverwrittenOnlyOnRequest() throws IOException {
        startWith("grasm", "a.grasm", "nop\n");
        Path file = Files.writeString(folder.resolve("a.grasm"), "stop\n");
        assertThat(at("#editor")).containsText("stop");

        typeAtEnd("# mine");
        Files.writeString(file, "# theirs\n");
        press("Control+s");
        assertThat(at("#notices")).containsText("a.grasm has changed on disk");
        Assertions.assertThat(file).hasContent("# theirs\n");
        button("Overwrite with mine").click();
        assertThat(at("#kept")).hasText("Saved");
        Assertions.assertThat(file).hasContent("stop\n# mine");
    }

    @Test
    void aPageThatOutlivesItsServerSaysThatWorkIsAtRisk() throws IOException {
        start("#origin=new:grasm");
        workbench.close();
        typeAtEnd("stop");
        assertThat(at("#notices")).containsText(Pattern.compile("only in this tab.*Lectern has stopped"));
        assertThat(at("#kept")).hasText("Not kept");
    }
}
