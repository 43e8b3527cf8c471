package lectern.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CallStackTest {
    @Test
    void callsBeyondTheLimitAreNotRecorded() {
        CallStack stack = new CallStack(new long[CallStack.REGISTERS], 0);
        for (int i = 0; i < CallStack.MAX_CALLS; i++) {
            stack.jumped(8, 12, 0x100, true);
        }
        assertThat(stack.calls()).isEqualTo(CallStack.MAX_CALLS);
        stack.jumped(16, 20, 0x100, true);
        assertThat(stack.calls()).isEqualTo(CallStack.MAX_CALLS);
        assertThat(stack.callSite(CallStack.MAX_CALLS - 1)).isEqualTo(8);
    }
}
