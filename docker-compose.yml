# Plusminus on a PostgreSQL of its own. Its settings are in a file .env beside this one: see docs/installation.md.
services:
  database:
    image: postgres:17
    environment:
      POSTGRES_USER: plusminus
      POSTGRES_PASSWORD: ${PLUSMINUS_DB_PASSWORD:?set PLUSMINUS_DB_PASSWORD}
      POSTGRES_INITDB_ARGS: --data-checksums
    shm_size: 256m
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=plusminus"]
      interval: 5s
      retries: 12
    restart: unless-stopped

  plusminus:
    build: .
    env_file:
      - path: .env
        required: false
    environment:
      PLUSMINUS_DB_URL: jdbc:postgresql://database:5432/plusminus
      PLUSMINUS_DB_USER: plusminus
      PLUSMINUS_DB_PASSWORD: ${PLUSMINUS_DB_PASSWORD:?set PLUSMINUS_DB_PASSWORD}
    volumes:
      - data:/data
    ports:
      - 127.0.0.1:8080:8080
    cap_drop:
      - ALL
    security_opt:
      - no-new-privileges:true
    depends_on:
      database:
        condition: service_healthy
    restart: unless-stopped

volumes:
  database:
  data:
