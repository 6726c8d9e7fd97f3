/** The site, in Vaadin: the layout, shared parts, and one subpackage of views for each area. */
@NullMarked
package org.fincase.web;

import org.jspecify.annotations.NullMarked;
