package dev.lemmacheck.properties.superf;

import dev.lemmacheck.syntax.Type;
import java.util.List;
import java.util.function.UnaryOperator;

/** What a term evaluates to. */
sealed interface Value {
    /** For the message of a stuck run. */
    String kind();

    /** Nothing computes with integers, so only truth is kept. */
    record Constant(Type.Base type, boolean truth) implements Value {
        @Override
        public String kind() {
            return switch (type) {
                case UNIT -> "()";
                case INT -> "an integer";
                case BOOL -> "a Boolean";
            };
        }
    }

    record Function(UnaryOperator<Value> code) implements Value {
        @Override
        public String kind() {
            return "a function";
        }
    }

    /** A pair, a list, or a value of another constructor's type. */
    record Data(String constructor, List<Value> parts) implements Value {
        @Override
        public String kind() {
            return "a value of type " + constructor;
        }
    }

    /** The one value of a base type that stands for a type variable. */
    record Token(int type) implements Value {
        @Override
        public String kind() {
            return "a value of an abstract type";
        }
    }
}
