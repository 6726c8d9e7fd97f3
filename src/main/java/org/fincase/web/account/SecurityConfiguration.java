package org.fincase.web.account;

import com.vaadin.flow.spring.security.RequestUtil;
import com.vaadin.flow.spring.security.VaadinAwareSecurityContextHolderStrategyConfiguration;
import com.vaadin.flow.spring.security.VaadinSecurityConfigurer;
import org.fincase.web.CurrentPerson;
import org.springframework.boot.web.servlet.server.CookieSameSiteSupplier;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.security.authentication.LockedException;
import org.springframework.security.config.ObjectPostProcessor;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.context.SecurityContextHolderFilter;
import org.springframework.security.web.csrf.CsrfFilter;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;

/** Who may request what. Each view adds its own rule by annotation, and each service checks again. */
@Configuration(proxyBeanMethods = false)
@Import(VaadinAwareSecurityContextHolderStrategyConfiguration.class)
class SecurityConfiguration {
    @Bean
    SecurityFilterChain securityFilters(
            HttpSecurity http, CurrentPerson current, Providers providers, RequestUtil vaadinRequests)
            throws Exception {
        http.authorizeHttpRequests(requests -> requests.requestMatchers(
                        "/assets/**", "/webjars/**", "/error", "/actuator/health", "/actuator/health/**")
                .permitAll()
                .requestMatchers("/actuator", "/actuator/**")
                .hasRole("ADMIN"));
        http.with(
                VaadinSecurityConfigurer.vaadin(),
                vaadin -> vaadin.loginView(LoginView.class).enableCsrfConfiguration(false));
        // Vaadin's own set-up would exempt the sign-in form too. Its internal requests carry a token of their own.
        http.csrf(csrf -> csrf.ignoringRequestMatchers(vaadinRequests::isFrameworkInternalRequest)
                .addObjectPostProcessor(new StaleForms()));
        http.formLogin(form -> form.failureHandler((request, response, failure) -> response.sendRedirect(
                request.getContextPath() + "/login?error" + (failure instanceof LockedException ? "=throttled" : ""))));
        providers.configure(http);
        http.addFilterAfter(new LapsedSignIns(current), SecurityContextHolderFilter.class);
        // Addresses hold join codes and set-up tokens, which no other site should be told.
        http.headers(headers -> headers.referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.SAME_ORIGIN))
                .permissionsPolicyHeader(
                        permissions -> permissions.policy("camera=(), microphone=(), geolocation=()")));
        return http.build();
    }

    /** Lax rather than strict, so that a link from the university's own site arrives signed in. */
    @Bean
    CookieSameSiteSupplier sameSiteCookies() {
        return CookieSameSiteSupplier.ofLax();
    }

    /** A form that outlived its session, as after a restart, is offered again rather than answered with an error. */
    private static final class StaleForms implements ObjectPostProcessor<CsrfFilter> {
        @Override
        public <F extends CsrfFilter> F postProcess(F filter) {
            filter.setAccessDeniedHandler((request, response, _denial) ->
                    response.sendRedirect(request.getContextPath() + "/login?error=stale"));
            return filter;
        }
    }
}
