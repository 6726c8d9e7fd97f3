package org.fincase.web.account;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import org.fincase.account.SignIn;
import org.fincase.account.SignIns;
import org.fincase.text.Refusal;
import org.fincase.web.CurrentPerson;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;
import org.springframework.security.authentication.AuthenticationProvider;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.LockedException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.stereotype.Component;
import org.springframework.web.util.WebUtils;

/** Checks what the sign-in form posts. Spring hands it whichever request and response are current. */
@Component
class PasswordSignIn implements AuthenticationProvider {
    private static final String MARK_COOKIE = "fincase-browser";
    private static final Duration MARK_LIFE = Duration.ofDays(180);

    private final SignIns signIns;
    private final HttpServletRequest request;
    private final HttpServletResponse response;

    PasswordSignIn(SignIns signIns, HttpServletRequest request, HttpServletResponse response) {
        this.signIns = signIns;
        this.request = request;
        this.response = response;
    }

    @Override
    public boolean supports(Class<?> kind) {
        return kind == UsernamePasswordAuthenticationToken.class;
    }

    @Override
    public Authentication authenticate(Authentication posted) {
        Cookie mark = WebUtils.getCookie(request, MARK_COOKIE);
        try {
            SignIn signIn = signIns.withPassword(
                            posted.getName(),
                            String.valueOf(posted.getCredentials()),
                            request.getRemoteAddr(),
                            mark == null ? "" : mark.getValue())
                    .orElseThrow(() -> new BadCredentialsException("Wrong login or password"));
            signIns.browserMark(signIn).ifPresent(this::markBrowser);
            return CurrentPerson.authenticationOf(signIn);
        } catch (Refusal throttled) {
            throw new LockedException("Too many wrong passwords", throttled);
        }
    }

    private void markBrowser(String mark) {
        ResponseCookie cookie = ResponseCookie.from(MARK_COOKIE, mark)
                .path(request.getContextPath() + "/login")
                .maxAge(MARK_LIFE)
                .httpOnly(true)
                .secure(request.isSecure())
                .sameSite("Strict")
                .build();
        response.addHeader(HttpHeaders.SET_COOKIE, cookie.toString());
    }
}
