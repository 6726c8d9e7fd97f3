package org.fincase.web.account;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.spring.security.VaadinDefaultRequestCache;
import com.vaadin.flow.spring.security.VaadinSavedRequestAwareAuthenticationSuccessHandler;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.fincase.account.Person;
import org.fincase.account.SignIn;
import org.fincase.account.SignIns;
import org.fincase.account.SingleSignOn;
import org.fincase.text.Refusal;
import org.fincase.web.CurrentPerson;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Say;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.client.registration.InMemoryClientRegistrationRepository;
import org.springframework.security.oauth2.client.web.HttpSessionOAuth2AuthorizedClientRepository;
import org.springframework.security.oauth2.core.oidc.user.OidcUser;
import org.springframework.security.web.authentication.logout.SecurityContextLogoutHandler;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;
import org.springframework.stereotype.Component;

/** Sign-in through the OpenID Connect providers in Spring's {@code spring.security.oauth2.client} settings, if any. */
@Component
class Providers {
    /** In the session: the sign-in of someone who has asked to link the identity that they are about to prove. */
    private static final String LINKING = Providers.class.getName();

    private final List<ClientRegistration> registrations = new ArrayList<>();
    private final VaadinSavedRequestAwareAuthenticationSuccessHandler onward =
            new VaadinSavedRequestAwareAuthenticationSuccessHandler();
    private final SingleSignOn singleSignOn;
    private final SignIns signIns;

    Providers(
            ObjectProvider<InMemoryClientRegistrationRepository> configured,
            VaadinDefaultRequestCache requestCache,
            SingleSignOn singleSignOn,
            SignIns signIns) {
        this.singleSignOn = singleSignOn;
        this.signIns = signIns;
        configured.ifAvailable(repository -> repository.forEach(registrations::add));
        onward.setRequestCache(requestCache);
    }

    void configure(HttpSecurity http) throws Exception {
        if (!registrations.isEmpty()) {
            http.oauth2Login(login -> login.loginPage("/login")
                    .authorizedClientRepository(new HttpSessionOAuth2AuthorizedClientRepository())
                    .failureUrl("/login?error=provider")
                    .successHandler(this::arrive));
        }
    }

    /** A button for each provider, labelled by a message that takes its name. */
    List<Button> buttons(String labelKey, @Nullable Person linking) {
        return registrations.stream()
                .map(provider -> Actions.button(Say.of(labelKey, provider.getClientName()), () -> {
                    VaadinSession.getCurrent()
                            .getSession()
                            .setAttribute(LINKING, linking == null ? null : signIns.start(linking));
                    UI.getCurrent().getPage().setLocation("oauth2/authorization/" + provider.getRegistrationId());
                }))
                .toList();
    }

    /** Exchanges the provider's word for a sign-in of the site's own, which ends as any other does. */
    private void arrive(HttpServletRequest request, HttpServletResponse response, Authentication vouched)
            throws IOException, ServletException {
        Object asked = request.getSession().getAttribute(LINKING);
        request.getSession().removeAttribute(LINKING);
        Optional<Person> linking = asked instanceof SignIn signIn ? signIns.holder(signIn) : Optional.empty();
        SecurityContext context = SecurityContextHolder.createEmptyContext();
        try {
            SingleSignOn.Identity identity = identity(vouched);
            linking.ifPresent(person -> singleSignOn.link(person, identity));
            context.setAuthentication(CurrentPerson.authenticationOf(signIns.start(singleSignOn.personFor(identity))));
        } catch (RuntimeException failure) {
            new SecurityContextLogoutHandler().logout(request, response, vouched);
            if (!(failure instanceof Refusal)) {
                throw failure;
            }
            response.sendRedirect(
                    request.getContextPath() + "/login?error=" + (linking.isPresent() ? "linked" : "provider"));
            return;
        }
        SecurityContextHolder.setContext(context);
        new HttpSessionSecurityContextRepository().saveContext(context, request, response);
        if (linking.isPresent()) {
            response.sendRedirect(request.getContextPath() + "/account");
        } else {
            onward.onAuthenticationSuccess(request, response, context.getAuthentication());
        }
    }

    private static SingleSignOn.Identity identity(Authentication vouched) {
        if (!(vouched.getPrincipal() instanceof OidcUser user)) {
            throw Refusal.of("account.signIn.provider");
        }
        return new SingleSignOn.Identity(
                user.getIssuer().toString(),
                user.getSubject(),
                Objects.requireNonNullElse(user.getFullName(), ""),
                Objects.requireNonNullElse(user.getEmail(), ""));
    }
}
