# Runs target/plusminus.jar on a PostgreSQL of its own. See docs/settings.md.
services:
  database:
    image: postgres:17
    environment:
      POSTGRES_USER: plusminus
      POSTGRES_PASSWORD: ${PLUSMINUS_DB_PASSWORD:?set PLUSMINUS_DB_PASSWORD}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=plusminus"]
      interval: 5s
      retries: 12
    restart: unless-stopped

  plusminus:
    image: eclipse-temurin:17-jre
    user: nobody
    command: ["java", "-jar", "/plusminus.jar"]
    environment:
      QUARKUS_HTTP_HOST: 0.0.0.0
      PLUSMINUS_DB_URL: jdbc:postgresql://database:5432/plusminus
      PLUSMINUS_DB_USER: plusminus
      PLUSMINUS_DB_PASSWORD: ${PLUSMINUS_DB_PASSWORD:?set PLUSMINUS_DB_PASSWORD}
    volumes:
      - ./target/plusminus.jar:/plusminus.jar:ro
    ports:
      - 127.0.0.1:8080:8080
    depends_on:
      database:
        condition: service_healthy
    restart: unless-stopped

volumes:
  database:
