package org.fincase.web;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinService;
import com.vaadin.flow.server.VaadinServletRequest;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Optional;
import org.fincase.account.Person;
import org.fincase.account.SignIn;
import org.fincase.account.SignIns;
import org.fincase.text.Refusal;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.authentication.logout.SecurityContextLogoutHandler;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;
import org.springframework.stereotype.Component;

/** Who is asking. It is looked up afresh once in each request, so a page left open gains nothing by its age. */
@Component
public class CurrentPerson {
    private static final String REQUEST_ATTRIBUTE = CurrentPerson.class.getName();

    private final SignIns signIns;

    CurrentPerson(SignIns signIns) {
        this.signIns = signIns;
    }

    /** Empty for a visitor. */
    public Optional<Person> find() {
        VaadinRequest request = VaadinRequest.getCurrent();
        if (request != null && request.getAttribute(REQUEST_ATTRIBUTE) instanceof Person person) {
            return Optional.of(person);
        }
        return signIn().flatMap(signIns::holder);
    }

    public Person get() {
        return find().orElseThrow(() -> Refusal.of("account.signInNeeded"));
    }

    /** Whether the request is a visitor's, or has a sign-in that still holds. It remembers the person for {@link #find}. */
    public boolean admit(HttpServletRequest request) {
        Optional<SignIn> signIn = signIn();
        Optional<Person> person = signIn.flatMap(signIns::holder);
        person.ifPresent(found -> request.setAttribute(REQUEST_ATTRIBUTE, found));
        return signIn.isEmpty() || person.isPresent();
    }

    /** Signs in someone who has proved who they are, under a new session id, and loads the route afresh. */
    public void signIn(Person person, String route) {
        SecurityContext context = SecurityContextHolder.createEmptyContext();
        context.setAuthentication(authenticationOf(person));
        VaadinRequest request = VaadinRequest.getCurrent();
        VaadinService.reinitializeSession(request);
        request.getWrappedSession()
                .setAttribute(HttpSessionSecurityContextRepository.SPRING_SECURITY_CONTEXT_KEY, context);
        request.removeAttribute(REQUEST_ATTRIBUTE);
        SecurityContextHolder.setContext(context);
        UI.getCurrent().getPage().setLocation(route.isEmpty() ? "." : route);
    }

    public void signOut() {
        signOutTo("login");
    }

    public void signOutTo(String route) {
        UI.getCurrent().getPage().setLocation(route);
        new SecurityContextLogoutHandler().logout(VaadinServletRequest.getCurrent(), null, null);
    }

    public Authentication authenticationOf(Person person) {
        return authenticationOf(signIns.start(person));
    }

    public static Authentication authenticationOf(SignIn signIn) {
        List<String> roles = switch (signIn.role()) {
            case STUDENT -> List.of("ROLE_STUDENT");
            case LECTURER -> List.of("ROLE_LECTURER");
            case ADMIN -> List.of("ROLE_LECTURER", "ROLE_ADMIN");
        };
        return UsernamePasswordAuthenticationToken.authenticated(
                signIn, null, AuthorityUtils.createAuthorityList(roles));
    }

    private static Optional<SignIn> signIn() {
        Authentication authentication = SecurityContextHolder.getContext().getAuthentication();
        return authentication != null && authentication.getPrincipal() instanceof SignIn signIn
                ? Optional.of(signIn)
                : Optional.empty();
    }
}
