/** SuperF: type inference with multi-bounded polymorphism (Parreaux, Boruch-Gruszecki, Fan and Chau, POPL 2024). */
@NullMarked
package dev.lemmacheck.algorithmic.superf;

import org.jspecify.annotations.NullMarked;
